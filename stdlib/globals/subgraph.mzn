include "fzn_subgraph_enum.mzn";
include "fzn_subgraph_int.mzn";
include "mzn_graphs.mzn";

/**
 * Each chosen edge joins two chosen nodes. Edge `e` leads from node `from[e]` to node `to[e]`, and `ns` and `es` say
 * which nodes and edges are chosen. `N` and `E` are the numbers of nodes and of edges.
 */
predicate subgraph(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) =
  mzn_check_sized_graph("subgraph", N, E, from, to, index_set(ns), es) /\
  fzn_subgraph(N, E, from, to, ns, es);

predicate subgraph(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) =
  mzn_check_graph("subgraph", from, to, index_set(ns), es) /\ fzn_subgraph(from, to, ns, es);
