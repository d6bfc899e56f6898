% The open constraint, on sets that are kept within `cover`.

include "fzn_global_cardinality_low_up_set.mzn";

predicate fzn_global_cardinality_low_up_closed_set(
  array[int] of var set of int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) =
  forall(x in xs)(x subset array2set(cover)) /\ fzn_global_cardinality_low_up_set(xs, cover, lower_bound, upper_bound);
