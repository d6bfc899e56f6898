% Each element is either the one written or unchanged.

predicate fzn_write(array[int] of var int: I, var int: i, var int: v, array[int] of var int: O) =
  forall(j in index_set(I))((i = j -> O[j] = v) /\ (i = j \/ O[j] = I[j]));
