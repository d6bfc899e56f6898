% `nvalue` as a function.

include "mzn_values.mzn";
include "nvalue.mzn";

function var int: nvalue(array[$X] of var $$E: xs) :: promise_total =
  let { var min(1, length(xs))..length(xs): n; constraint nvalue(n, xs) } in n;

function var int: nvalue(array[$X] of var opt $$E: xs) = mzn_distinct_count(array1d(xs));
