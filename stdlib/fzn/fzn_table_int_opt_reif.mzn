% One conjunction for each row.

predicate fzn_table_int_opt_reif(array[int] of var opt int: xs, array[int, int] of opt int: tuples, var bool: b) =
  b <-> length(xs) = 0 \/ exists(i in index_set_1of2(tuples))(forall(j in index_set(xs))(xs[j] ~= tuples[i, j]));
