% The open constraint, on elements that are kept within `cover`.

include "fzn_global_cardinality_opt.mzn";
include "mzn_cardinality.mzn";

predicate fzn_global_cardinality_closed_opt(
  array[int] of var opt int: xs, array[int] of int: cover, array[int] of var int: count
) =
  mzn_covered(xs, cover) /\ fzn_global_cardinality_opt(xs, cover, count);
