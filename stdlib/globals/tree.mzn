include "fzn_dtree_enum.mzn";
include "fzn_dtree_int.mzn";
include "fzn_tree_enum.mzn";
include "fzn_tree_int.mzn";
include "mzn_graphs.mzn";

% Models count on this file to bring these too.
include "subgraph.mzn";

/** The `subgraph` is a tree that contains `root`, whatever the directions of its edges. */
predicate tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) =
  mzn_check_sized_graph("tree", N, E, from, to, index_set(ns), es) /\
  fzn_tree(N, E, from, to, root, ns, es);

predicate tree(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns, array[$$E] of var bool: es
) =
  mzn_check_graph("tree", from, to, index_set(ns), es) /\ fzn_tree(from, to, root, ns, es);

/** The `subgraph` is a tree whose edges lead away from `root`. */
predicate dtree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) =
  mzn_check_sized_graph("dtree", N, E, from, to, index_set(ns), es) /\
  fzn_dtree(N, E, from, to, root, ns, es);

predicate dtree(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns, array[$$E] of var bool: es
) =
  mzn_check_graph("dtree", from, to, index_set(ns), es) /\ fzn_dtree(from, to, root, ns, es);
