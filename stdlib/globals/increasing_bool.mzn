include "fzn_increasing_bool.mzn";

/** Deprecated: use `increasing`. */
predicate increasing_bool(array[$X] of var bool: x) = fzn_increasing_bool(array1d(x));
