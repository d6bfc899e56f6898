% One sum for each value.

predicate fzn_partition_set(array[int] of var set of int: xs, set of int: universe) =
  forall(x in xs)(x subset universe) /\ forall(value in universe)(sum(x in xs)(bool2int(value in x)) = 1);
