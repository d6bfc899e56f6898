include "fzn_increasing_int.mzn";

/** Deprecated: use `decreasing`. */
predicate decreasing_int(array[$X] of var int: x) = fzn_increasing_int(reverse(array1d(x)));
