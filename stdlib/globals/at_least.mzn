include "fzn_at_least_int.mzn";
include "fzn_at_least_set.mzn";

/** At least `n` elements of `xs` equal `value`. */
predicate at_least(int: n, array[$X] of var $$E: xs, $$E: value) = fzn_at_least_int(n, array1d(xs), value);

predicate at_least(int: n, array[$X] of var set of $$E: xs, set of $$E: value) =
  fzn_at_least_set(n, array1d(xs), value);

/** Another name for `at_least`. */
predicate atleast(int: n, array[$X] of var $$E: xs, $$E: value) = at_least(n, xs, value);

predicate atleast(int: n, array[$X] of var set of $$E: xs, set of $$E: value) = at_least(n, xs, value);
