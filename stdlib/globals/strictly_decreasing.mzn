include "strictly_increasing.mzn";

/** Each element of `xs` is less than the one before. Absent elements are passed over. */
predicate strictly_decreasing(array[$X] of var bool: xs) = strictly_increasing(reverse(array1d(xs)));

predicate strictly_decreasing(array[$X] of var opt $$E: xs) = strictly_increasing(reverse(array1d(xs)));

predicate strictly_decreasing(array[$X] of var opt float: xs) = strictly_increasing(reverse(array1d(xs)));

predicate strictly_decreasing(array[$X] of var set of $$E: xs) = strictly_increasing(reverse(array1d(xs)));
