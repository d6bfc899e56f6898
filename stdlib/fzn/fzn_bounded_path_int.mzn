% A path, and the sum of its weights.

include "fzn_path_int.mzn";
include "mzn_graphs.mzn";

predicate fzn_bounded_path(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: source, var int: sink,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) =
  fzn_path(N, E, from, to, source, sink, ns, es) /\ weight_bound = mzn_edge_weight(w, es);
