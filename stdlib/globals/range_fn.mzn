% `range` as a function.

include "range.mzn";

function var set of int: range(array[int] of var int: xs, var set of int: domain) :: promise_total =
  let { var set of array_union([dom(x) | x in xs]): image; constraint range(xs, domain, image) } in image;
