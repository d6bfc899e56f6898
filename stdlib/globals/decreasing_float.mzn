include "fzn_increasing_float.mzn";

/** Deprecated: use `decreasing`. */
predicate decreasing_float(array[$X] of var float: x) = fzn_increasing_float(reverse(array1d(x)));
