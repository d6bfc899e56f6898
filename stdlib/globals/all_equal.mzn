include "fzn_all_equal_int.mzn";
include "fzn_all_equal_set.mzn";

/** All elements of `xs` are equal. */
predicate all_equal(array[$X] of var $$E: xs) = fzn_all_equal_int(array1d(xs));

predicate all_equal(array[$X] of var set of $$E: xs) = fzn_all_equal_set(array1d(xs));
