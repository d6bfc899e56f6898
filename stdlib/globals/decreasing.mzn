include "increasing.mzn";

/** The elements of `xs` never increase. Absent elements are passed over. */
predicate decreasing(array[$X] of var bool: xs) = increasing(reverse(array1d(xs)));

predicate decreasing(array[$X] of var opt float: xs) = increasing(reverse(array1d(xs)));

predicate decreasing(array[$X] of var opt $$E: xs) = increasing(reverse(array1d(xs)));

predicate decreasing(array[$X] of var set of $$E: xs) = increasing(reverse(array1d(xs)));
