include "fzn_member_bool.mzn";

/** Deprecated: use `member`. */
predicate member_bool(array[int] of var bool: x, var bool: y) = fzn_member_bool(x, y);
