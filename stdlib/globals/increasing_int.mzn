include "fzn_increasing_int.mzn";

/** Deprecated: use `increasing`. */
predicate increasing_int(array[$X] of var int: x) = fzn_increasing_int(array1d(x));
