% One arc for each transition that does not reject.

include "mzn_automaton.mzn";
include "mzn_matrices.mzn";

predicate fzn_cost_regular(
  array[int] of var int: xs, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F,
  array[int, int] of int: cost, var int: total_cost
) =
  let { array[int] of int: arcs = [x | q in 1..Q, s in 1..S where d[q, s] != 0, x in [q, s, d[q, s], cost[q, s]]] } in
    mzn_automaton(xs, mzn_rows(4, arcs), q0, F, total_cost);
