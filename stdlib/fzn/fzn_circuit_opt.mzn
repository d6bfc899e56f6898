% A subcircuit that leaves out exactly the absent nodes.

include "fzn_subcircuit.mzn";

predicate fzn_circuit_opt(array[int] of var opt int: xs) =
  forall(i in index_set(xs))(xs[i] != i) /\ fzn_subcircuit([i: xs[i] default i | i in index_set(xs)]);
