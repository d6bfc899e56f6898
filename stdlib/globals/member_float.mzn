include "fzn_member_float.mzn";

/** Deprecated: use `member`. */
predicate member_float(array[int] of var float: x, var float: y) = fzn_member_float(x, y);
