% A connected graph with one edge fewer than it has nodes.

include "fzn_reachable_enum.mzn";

predicate fzn_tree(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns, array[int] of var bool: es
) =
  fzn_reachable(from, to, root, ns, es) /\ sum(e in es)(bool2int(e)) = sum(n in ns)(bool2int(n)) - 1;
