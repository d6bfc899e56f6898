include "fzn_all_equal_set.mzn";

/** Deprecated: use `all_equal`. */
predicate all_equal_set(array[$X] of var set of int: x) = fzn_all_equal_set(array1d(x));
