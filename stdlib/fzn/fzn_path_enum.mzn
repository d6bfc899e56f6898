% A connected graph in which each node has two edges, but for one fewer at each end.

include "fzn_reachable_enum.mzn";
include "mzn_graphs.mzn";

predicate fzn_path(
  array[int] of int: from, array[int] of int: to, var int: source, var int: sink, array[int] of var bool: ns,
  array[int] of var bool: es
) =
  ns[sink] /\ fzn_reachable(from, to, source, ns, es) /\
  forall(n in index_set(ns))(
    mzn_degree(from, es, n) + mzn_degree(to, es, n) + bool2int(source = n) + bool2int(sink = n) = 2 * bool2int(ns[n])
  );
