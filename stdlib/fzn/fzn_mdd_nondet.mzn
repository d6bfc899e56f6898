% One arc for each value of each edge.

include "mzn_automaton.mzn";
include "mzn_matrices.mzn";

predicate fzn_mdd_nondet(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) =
  mzn_diagram(xs, level, mzn_rows(3, [x | e in 1..E, value in label[e], x in [from[e], value, to[e]]]), 0);
