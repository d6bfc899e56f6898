include "fzn_dsteiner.mzn";
include "fzn_steiner.mzn";
include "mzn_graphs.mzn";

% Models count on this file to bring these too.
include "weighted_spanning_tree.mzn";

/** The `subgraph` is a tree, and `weight_bound` is the sum of the weights `w` of its edges. */
predicate steiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, array[int] of var bool: ns,
  array[int] of var bool: es, var int: weight_bound
) =
  mzn_check_sized_graph("steiner", N, E, from, to, index_set(ns), es) /\ mzn_check_weights("steiner", w, es) /\
  fzn_steiner(N, E, from, to, w, ns, es, weight_bound);

/** As `dtree`, and `weight_bound` is the sum of the weights `w` of the chosen edges. */
predicate dsteiner(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
  array[int] of var bool: ns, array[int] of var bool: es, var int: weight_bound
) =
  mzn_check_sized_graph("dsteiner", N, E, from, to, index_set(ns), es) /\ mzn_check_weights("dsteiner", w, es) /\
  fzn_dsteiner(N, E, from, to, w, root, ns, es, weight_bound);
