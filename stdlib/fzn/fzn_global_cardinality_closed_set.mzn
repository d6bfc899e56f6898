% The open constraint, on sets that are kept within `cover`.

include "fzn_global_cardinality_set.mzn";

predicate fzn_global_cardinality_closed_set(
  array[int] of var set of int: xs, array[int] of int: cover, array[int] of var int: count
) =
  forall(x in xs)(x subset array2set(cover)) /\ fzn_global_cardinality_set(xs, cover, count);
