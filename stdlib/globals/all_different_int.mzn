include "fzn_all_different_int.mzn";

/** Deprecated: use `all_different`. */
predicate all_different_int(array[int] of var int: x) = fzn_all_different_int(array1d(x));
