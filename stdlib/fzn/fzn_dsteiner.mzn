% A tree, and the sum of its weights.

include "fzn_dtree_int.mzn";
include "mzn_graphs.mzn";

predicate fzn_dsteiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) =
  fzn_dtree(N, E, from, to, root, ns, es) /\ weight_bound = mzn_edge_weight(w, es);
