include "fzn_sum_set.mzn";

/** `total` is the sum of the `weights` of those `values` that are in `selected`. */
predicate sum_set(array[$$X] of $$Y: values, array[$$X] of int: weights, var set of $$Y: selected, var int: total) =
  assert(index_set(values) = index_set(weights), "sum_set: `values` and `weights` must have the same index set",
    fzn_sum_set(values, weights, selected, total));
