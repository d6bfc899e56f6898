include "fzn_member_int.mzn";

/** Deprecated: use `member`. */
predicate member_int(array[int] of var $$E: x, var $$E: y) = fzn_member_int(x, y);
