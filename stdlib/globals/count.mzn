include "count_eq.mzn";

/** `n`, or the result, is the number of elements of `xs` that equal `value`. */
predicate count(array[$X] of var opt $$E: xs, var $$E: value, var int: n) = count_eq(xs, value, n);
