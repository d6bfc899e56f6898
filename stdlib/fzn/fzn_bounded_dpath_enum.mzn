% A path, and the sum of its weights.

include "fzn_dpath_enum.mzn";
include "mzn_graphs.mzn";

predicate fzn_bounded_dpath(
  array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) =
  fzn_dpath(from, to, source, sink, ns, es) /\ weight_bound = mzn_edge_weight(w, es);
