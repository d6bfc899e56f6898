% A subgraph in which the root reaches each node.

include "fzn_subgraph_enum.mzn";
include "mzn_graphs.mzn";

predicate fzn_dreachable(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns, array[int] of var bool: es
) =
  ns[root] /\ fzn_subgraph(from, to, ns, es) /\ mzn_reaches(from, to, root, ns, es);
