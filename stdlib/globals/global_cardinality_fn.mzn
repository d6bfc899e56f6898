% `global_cardinality` as a function.

include "global_cardinality.mzn";

function array[$Y] of var int: global_cardinality(array[$X] of var $$E: xs, array[$Y] of $$E: cover) :: promise_total =
  let {
    array[1..length(cover)] of var 0..length(xs): counts;
    constraint global_cardinality(xs, array1d(cover), counts);
  } in arrayXd(cover, counts);

function array[$Y] of var int: global_cardinality(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover
) :: promise_total =
  let {
    array[1..length(cover)] of var 0..length(xs): counts;
    constraint global_cardinality(xs, array1d(cover), counts);
  } in arrayXd(cover, counts);
