include "fzn_exactly_int.mzn";

/** Deprecated: use `exactly`. */
predicate exactly_int(int: n, array[$X] of var $$E: x, $$E: v) = fzn_exactly_int(n, array1d(x), v);
