include "fzn_at_least_int.mzn";

/** Deprecated: use `at_least`. */
predicate at_least_int(int: n, array[$X] of var $$E: x, $$E: v) = fzn_at_least_int(n, array1d(x), v);
