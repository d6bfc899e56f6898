include "fzn_dag.mzn";
include "mzn_graphs.mzn";

/** The `subgraph` has no directed cycle. */
predicate dag(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns, array[$$E] of var bool: es) =
  mzn_check_graph("dag", from, to, index_set(ns), es) /\ fzn_dag(from, to, ns, es);
