include "disjunctive_strict.mzn";
include "fzn_disjunctive.mzn";

/**
 * No two tasks overlap. Task `i` runs from `start[i]` for `duration[i]`, which must not be negative. A task of duration
 * 0 may lie inside another, and a task whose start is absent does not run.
 */
predicate disjunctive(array[$$T] of var int: start, array[$$T] of var int: duration) =
  assert(index_set(start) = index_set(duration), "disjunctive: `start` and `duration` must have the same index set",
    if forall(d in duration)(lb(d) > 0) then disjunctive_strict(start, duration)
    else forall(d in duration)(d >= 0) /\ fzn_disjunctive(array1d(start), array1d(duration))
    endif);
