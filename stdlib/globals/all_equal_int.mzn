include "fzn_all_equal_int.mzn";

/** Deprecated: use `all_equal`. */
predicate all_equal_int(array[$X] of var int: x) = fzn_all_equal_int(array1d(x));
