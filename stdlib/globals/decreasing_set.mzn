include "fzn_increasing_set.mzn";

/** Deprecated: use `decreasing`. */
predicate decreasing_set(array[$X] of var set of int: x) = fzn_increasing_set(reverse(array1d(x)));
