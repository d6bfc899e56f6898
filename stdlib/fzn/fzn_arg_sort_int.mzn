% Neighbours in the permutation are ordered by their elements, and then by their indices.

include "fzn_all_different_int.mzn";

predicate fzn_arg_sort_int(array[int] of var int: xs, array[int] of var int: permutation) =
  let { array[int] of var int: order = array1d(permutation); array[int] of var int: sorted = [xs[i] | i in order] } in
    fzn_all_different_int(order) /\
    forall(i in 2..length(order))(
      sorted[i - 1] <= sorted[i] /\ (sorted[i - 1] < sorted[i] \/ order[i - 1] < order[i])
    );
