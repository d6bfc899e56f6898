% `disjunctive_strict` for optional variables.

include "fzn_disjunctive_strict_opt.mzn";

predicate disjunctive_strict(array[$$T] of var opt int: start, array[$$T] of var int: duration) =
  assert(index_set(start) = index_set(duration),
    "disjunctive_strict: `start` and `duration` must have the same index set",
    forall(d in duration)(d >= 0) /\ fzn_disjunctive_strict_opt(array1d(start), array1d(duration)));
