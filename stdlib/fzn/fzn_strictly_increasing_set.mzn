% Compares each element with the one before.

predicate fzn_strictly_increasing_set(array[int] of var set of int: xs) =
  forall(i in index_set(xs) where i > min(index_set(xs)))(xs[i - 1] < xs[i]);
