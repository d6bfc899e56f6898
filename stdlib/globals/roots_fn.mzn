% `roots` as a function.

include "roots.mzn";

function var set of $$X: roots(array[$$X] of var $$Y: xs, var set of $$Y: image) :: promise_total =
  let { var set of index_set(xs): preimage; constraint roots(xs, preimage, image) } in preimage;
