include "fzn_cost_mdd.mzn";
include "mzn_automaton_checks.mzn";

/** As `mdd`, and `total_cost` is the sum of `cost[e]` over the edges of the path. */
predicate cost_mdd(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: cost, array[int] of int: to, var int: total_cost
) =
  mzn_check_diagram("cost_mdd", length(xs), N, level, E, from, label, to) /\
  assert(index_set(cost) = 1..E, "cost_mdd: `cost` must have the index set 1..E",
    fzn_cost_mdd(xs, N, level, E, from, label, cost, to, total_cost));
