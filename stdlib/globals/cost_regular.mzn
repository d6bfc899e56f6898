include "fzn_cost_regular.mzn";
include "mzn_automaton_checks.mzn";

/** As `regular`, and `total_cost` is the sum of `cost[q, s]` over the transitions taken. */
predicate cost_regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: cost, var int: total_cost
) =
  mzn_check_automaton("cost_regular", Q, 1..S, d, {q | q in d where q != 0}, q0, F) /\
  assert(index_sets_agree(d, cost), "cost_regular: `d` and `cost` must have the same index sets",
    fzn_cost_regular(xs, Q, S, d, q0, F, cost, total_cost));
