% One arc for each state that a transition may go to.

include "mzn_automaton.mzn";
include "mzn_matrices.mzn";

predicate fzn_regular_nfa(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of set of int: d, int: q0, set of int: F
) =
  mzn_automaton(xs, mzn_rows(3, [x | q in 1..Q, s in S, next in d[q, s], x in [q, s, next]]), q0, F, 0);
