% Some node is a root.

include "mzn_graphs.mzn";

predicate fzn_dconnected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) =
  mzn_has_root(from, to, ns, es);
