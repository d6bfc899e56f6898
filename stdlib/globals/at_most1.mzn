include "fzn_at_most1.mzn";

/** No two sets of `xs` share more than one member. */
predicate at_most1(array[$X] of var set of $$E: xs) = fzn_at_most1(array1d(xs));

/** Another name for `at_most1`. */
predicate atmost1(array[$X] of var set of $$E: xs) = at_most1(xs);
