include "fzn_mdd.mzn";
include "mzn_automaton_checks.mzn";

/**
 * `xs` spells a path through a decision diagram, from node 1 to node 0. Node `n` of `1..N` decides element number
 * `level[n]`, and edge `e` of `1..E` leads from `from[e]` to `to[e]` on the values in `label[e]`. The edges that leave
 * a node have no value in common.
 */
predicate mdd(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) =
  mzn_check_diagram("mdd", length(xs), N, level, E, from, label, to) /\ fzn_mdd(xs, N, level, E, from, label, to);
