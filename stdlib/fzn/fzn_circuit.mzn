% Numbers the nodes along the tour. The first node is left at step 0 and reached at step n, so no other cycle can close.

include "fzn_all_different_int.mzn";
include "fzn_circuit_reif.mzn";

predicate fzn_circuit(array[int] of var int: xs) =
  let {
    set of int: nodes = index_set(xs);
    int: first = min(nodes);
    array[first + 1..max(nodes)] of var 1..length(xs) - 1: step;
    array[nodes] of var int: arrival = array1d(nodes, [length(xs)] ++ array1d(step));
  } in
    forall(i in nodes)(xs[i] in nodes diff {i}) /\ fzn_all_different_int(xs) /\
    arrival[xs[first]] = 1 /\ forall(i in index_set(step))(arrival[xs[i]] = step[i] + 1);
