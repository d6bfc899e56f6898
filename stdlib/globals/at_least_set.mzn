include "fzn_at_least_set.mzn";

/** Deprecated: use `at_least`. */
predicate at_least_set(int: n, array[$X] of var set of $$E: x, set of $$E: v) = fzn_at_least_set(n, array1d(x), v);
