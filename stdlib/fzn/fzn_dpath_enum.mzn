% A tree in which one edge leaves each node but the sink.

include "fzn_dtree_enum.mzn";
include "mzn_graphs.mzn";

predicate fzn_dpath(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink, array[int] of var bool: ns,
  array[int] of var bool: es
) =
  ns[sink] /\ fzn_dtree(from, to, source, ns, es) /\
  forall(n in index_set(ns))(mzn_degree(from, es, n) + bool2int(sink = n) = bool2int(ns[n]));
