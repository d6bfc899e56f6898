% Any node will do as the root, so the first is taken.

include "fzn_tree_int.mzn";
include "mzn_first.mzn";
include "mzn_graphs.mzn";

predicate fzn_steiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, array[int] of var bool: ns,
  array[int] of var bool: es, var int: weight_bound
) =
  fzn_tree(N, E, from, to, mzn_first(ns), ns, es) /\ weight_bound = mzn_edge_weight(w, es);
