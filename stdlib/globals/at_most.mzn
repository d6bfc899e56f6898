include "fzn_at_most_int.mzn";
include "fzn_at_most_set.mzn";

/** At most `n` elements of `xs` equal `value`. */
predicate at_most(int: n, array[$X] of var $$E: xs, $$E: value) = fzn_at_most_int(n, array1d(xs), value);

predicate at_most(int: n, array[$X] of var set of $$E: xs, set of $$E: value) = fzn_at_most_set(n, array1d(xs), value);

/** Another name for `at_most`. */
predicate atmost(int: n, array[$X] of var $$E: xs, $$E: value) = at_most(n, xs, value);

predicate atmost(int: n, array[$X] of var set of $$E: xs, set of $$E: value) = at_most(n, xs, value);
