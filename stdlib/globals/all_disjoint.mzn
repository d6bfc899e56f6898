include "fzn_all_disjoint.mzn";

/** No two sets of `xs` share a member. */
predicate all_disjoint(array[$X] of var set of $$E: xs) = fzn_all_disjoint(array1d(xs));
