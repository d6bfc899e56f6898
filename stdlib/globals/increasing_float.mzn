include "fzn_increasing_float.mzn";

/** Deprecated: use `increasing`. */
predicate increasing_float(array[$X] of var float: x) = fzn_increasing_float(array1d(x));
