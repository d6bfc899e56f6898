% Of each pair of tasks, one ends before the other starts.

predicate fzn_disjunctive_strict(array[int] of var int: start, array[int] of var int: duration) =
  forall(i, j in index_set(start) where i < j)(
    start[i] + duration[i] <= start[j] \/ start[j] + duration[j] <= start[i]
  );
