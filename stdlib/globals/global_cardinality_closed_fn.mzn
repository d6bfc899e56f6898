% `global_cardinality_closed` as a function.

include "global_cardinality_fn.mzn";
include "mzn_cardinality.mzn";

% Models count on this file to bring these too.
include "global_cardinality_closed.mzn";

function array[$Y] of var int: global_cardinality_closed(array[$X] of var $$E: xs, array[$Y] of $$E: cover) =
  let { constraint mzn_covered(array1d(xs), array1d(cover)) } in global_cardinality(xs, cover);

function array[$Y] of var int: global_cardinality_closed(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover) =
  let { constraint mzn_covered(array1d(xs), array1d(cover)) } in global_cardinality(xs, cover);
