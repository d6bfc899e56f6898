include "fzn_connected.mzn";
include "fzn_dconnected.mzn";
include "mzn_graphs.mzn";

% Models count on this file to bring these too.
include "reachable.mzn";

/** The `subgraph` has a node, and is in one piece, whatever the directions of its edges. */
predicate connected(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) =
  mzn_check_graph("connected", from, to, index_set(ns), es) /\ fzn_connected(from, to, ns, es);

/** The `subgraph` has a node from which its edges lead to all the others. */
predicate dconnected(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es
) =
  mzn_check_graph("dconnected", from, to, index_set(ns), es) /\ fzn_dconnected(from, to, ns, es);
