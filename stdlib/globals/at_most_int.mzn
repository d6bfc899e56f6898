include "fzn_at_most_int.mzn";

/** Deprecated: use `at_most`. */
predicate at_most_int(int: n, array[$X] of var $$E: x, $$E: v) = fzn_at_most_int(n, array1d(x), v);
