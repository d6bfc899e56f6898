% One arc for each transition that does not reject.

include "mzn_automaton.mzn";
include "mzn_matrices.mzn";

predicate fzn_regular_set(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
) =
  mzn_automaton(xs, mzn_rows(3, [x | q in 1..Q, s in S where d[q, s] != 0, x in [q, s, d[q, s]]]), q0, F, 0);

predicate fzn_regular(
  array[int] of var int: xs, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F
) =
  fzn_regular_set(xs, Q, S, d, q0, F);
