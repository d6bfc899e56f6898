% One sum for each value.

predicate fzn_global_cardinality_set(
  array[int] of var set of int: xs, array[int] of int: cover, array[int] of var int: count
) =
  forall(i in index_set(cover))(count[i] = sum(x in xs)(bool2int(cover[i] in x)));
