% The open constraint, on elements that are kept within `cover`.

include "fzn_global_cardinality_low_up_opt.mzn";
include "mzn_cardinality.mzn";

predicate fzn_global_cardinality_low_up_closed_opt(
  array[int] of var opt int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) =
  mzn_covered(xs, cover) /\ fzn_global_cardinality_low_up_opt(xs, cover, lower_bound, upper_bound);
