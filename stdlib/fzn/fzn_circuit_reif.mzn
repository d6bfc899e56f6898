% A walk from the first node comes back to it after n steps, and no sooner.

include "mzn_walk.mzn";

predicate fzn_circuit_reif(array[int] of var int: xs, var bool: b) =
  let { int: first = min(index_set(xs)); int: n = length(xs); array[int] of var int: walk = mzn_walk(xs, first) } in
    b <-> n > 1 /\ forall(x in xs)(x in index_set(xs)) /\ walk[n] = first /\ forall(k in 1..n - 1)(walk[k] != first);
