% One bounded sum for each value.

predicate fzn_global_cardinality_low_up_set(
  array[int] of var set of int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) =
  forall(i in index_set(cover))(sum(x in xs)(bool2int(cover[i] in x)) in lower_bound[i]..upper_bound[i]);
