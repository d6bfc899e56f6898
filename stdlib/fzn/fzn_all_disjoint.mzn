% Each value is in at most one set.

predicate fzn_all_disjoint(array[int] of var set of int: xs) =
  forall(value in array_union([ub(x) | x in xs]))(sum(x in xs)(bool2int(value in x)) <= 1);
