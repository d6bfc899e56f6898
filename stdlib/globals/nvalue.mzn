include "fzn_nvalue.mzn";
include "mzn_values.mzn";

/** `n`, or the result, is the number of different values in `xs`. Absent elements do not count. */
predicate nvalue(var int: n, array[$X] of var $$E: xs) = fzn_nvalue(n, array1d(xs));

predicate nvalue(var int: n, array[$X] of var opt $$E: xs) = n = mzn_distinct_count(array1d(xs));
