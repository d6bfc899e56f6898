% A walk from the lowest node of the tour meets each node that is not left out.

include "fzn_all_different_int.mzn";
include "mzn_first.mzn";
include "mzn_walk.mzn";

predicate fzn_subcircuit_reif(array[int] of var int: xs, var bool: b) =
  let {
    set of int: nodes = index_set(xs);
    array[int] of var int: walk = mzn_walk(xs, mzn_first_total([i: xs[i] != i | i in nodes]));
  } in
    b <-> forall(i in nodes)(xs[i] in nodes /\ (xs[i] = i \/ exists(k in 1..length(xs))(walk[k] = i))) /\
      fzn_all_different_int(xs);
