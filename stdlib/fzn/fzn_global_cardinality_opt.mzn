% One sum for each value, and their total.

include "mzn_cardinality.mzn";

predicate fzn_global_cardinality_opt(
  array[int] of var opt int: xs, array[int] of int: cover, array[int] of var int: count
) =
  mzn_cardinality(xs, cover, count);
