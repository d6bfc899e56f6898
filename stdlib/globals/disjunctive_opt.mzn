% `disjunctive` for optional variables.

include "disjunctive_strict_opt.mzn";
include "fzn_disjunctive_opt.mzn";

predicate disjunctive(array[$$T] of var opt int: start, array[$$T] of var int: duration) =
  assert(index_set(start) = index_set(duration), "disjunctive: `start` and `duration` must have the same index set",
    if forall(d in duration)(lb(d) > 0) then disjunctive_strict(start, duration)
    else forall(d in duration)(d >= 0) /\ fzn_disjunctive_opt(array1d(start), array1d(duration))
    endif);
