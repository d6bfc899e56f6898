% One bounded sum for each value.

predicate fzn_global_cardinality_low_up_opt(
  array[int] of var opt int: xs, array[int] of int: cover, array[int] of int: lower_bound,
  array[int] of int: upper_bound
) =
  forall(i in index_set(cover))(sum(x in xs)(bool2int(x = cover[i])) in lower_bound[i]..upper_bound[i]);
