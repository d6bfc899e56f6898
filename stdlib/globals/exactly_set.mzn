include "fzn_exactly_set.mzn";

/** Deprecated: use `exactly`. */
predicate exactly_set(int: n, array[$X] of var set of $$E: x, set of $$E: v) = fzn_exactly_set(n, array1d(x), v);
