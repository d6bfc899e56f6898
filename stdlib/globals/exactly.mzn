include "fzn_exactly_int.mzn";
include "fzn_exactly_set.mzn";

/** Exactly `n` elements of `xs` equal `value`. */
predicate exactly(int: n, array[$X] of var $$E: xs, $$E: value) = fzn_exactly_int(n, array1d(xs), value);

predicate exactly(int: n, array[$X] of var set of $$E: xs, set of $$E: value) = fzn_exactly_set(n, array1d(xs), value);
