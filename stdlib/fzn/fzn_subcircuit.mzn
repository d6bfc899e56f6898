% Numbers the nodes along the tour, from its lowest node. The numbers may start again only there.

include "fzn_all_different_int.mzn";
include "fzn_subcircuit_reif.mzn";
include "mzn_first.mzn";

predicate fzn_subcircuit(array[int] of var int: xs) =
  let {
    set of int: nodes = index_set(xs);
    constraint forall(x in xs)(x in nodes) /\ fzn_all_different_int(xs);
    var nodes: first = mzn_first_total([i: xs[i] != i | i in nodes]);
    array[nodes] of var 0..length(xs) - 1: step;
  } in
    forall(i in nodes)(
      let { var int: next_step = step[xs[i]] } in
        (step[i] = 0 <-> xs[i] = i \/ first = i) /\ (next_step = 0 \/ next_step = step[i] + 1)
    );
