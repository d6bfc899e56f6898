include "fzn_disjunctive_strict.mzn";

/** As `disjunctive`, but a task of duration 0 may not lie strictly inside another. */
predicate disjunctive_strict(array[$$T] of var int: start, array[$$T] of var int: duration) =
  assert(index_set(start) = index_set(duration),
    "disjunctive_strict: `start` and `duration` must have the same index set",
    forall(d in duration)(d >= 0) /\ fzn_disjunctive_strict(array1d(start), array1d(duration)));
