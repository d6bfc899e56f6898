% A look-up in the sums of all the sets.

predicate fzn_sum_pred(var int: idx, array[int] of set of int: sets, array[int] of int: coefficients, var int: total) =
  total = array1d(index_set(sets), [sum(i in members)(coefficients[i]) | members in sets])[idx];
