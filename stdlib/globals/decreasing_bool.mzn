include "fzn_increasing_bool.mzn";

/** Deprecated: use `decreasing`. */
predicate decreasing_bool(array[$X] of var bool: x) = fzn_increasing_bool(reverse(array1d(x)));
