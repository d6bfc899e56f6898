% Of each pair of tasks, one is empty or one ends before the other starts.

predicate fzn_disjunctive(array[int] of var int: start, array[int] of var int: duration) =
  forall(i, j in index_set(start) where i < j)(
    duration[i] <= 0 \/ duration[j] <= 0 \/ start[i] + duration[i] <= start[j] \/ start[j] + duration[j] <= start[i]
  );
