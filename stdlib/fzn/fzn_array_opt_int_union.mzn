% `y` is the set of the values in `x`.

predicate fzn_array_opt_int_union(array[int] of var opt int: x, var set of int: y) = y = array2set(x);
