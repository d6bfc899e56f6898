include "fzn_at_most_set.mzn";

/** Deprecated: use `at_most`. */
predicate at_most_set(int: n, array[$X] of var set of $$E: x, set of $$E: v) = fzn_at_most_set(n, array1d(x), v);
