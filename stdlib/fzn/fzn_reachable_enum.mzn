% Each edge may be followed both ways.

include "fzn_dreachable_enum.mzn";

predicate fzn_reachable(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns, array[int] of var bool: es
) =
  fzn_dreachable(from ++ to, to ++ from, root, ns, es ++ es);
