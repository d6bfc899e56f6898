% Any node will do as the root, so the first is taken.

include "fzn_reachable_enum.mzn";
include "mzn_first.mzn";

predicate fzn_connected(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) =
  fzn_reachable(from, to, mzn_first(ns), ns, es);
