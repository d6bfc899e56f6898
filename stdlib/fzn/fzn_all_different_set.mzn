% One disequality for each pair.

predicate fzn_all_different_set(array[int] of var set of int: xs) =
  forall(i, j in index_set(xs) where i < j)(xs[i] != xs[j]);
