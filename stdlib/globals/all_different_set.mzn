include "fzn_all_different_set.mzn";

/** Deprecated: use `all_different`. */
predicate all_different_set(array[int] of var set of int: x) = fzn_all_different_set(array1d(x));
