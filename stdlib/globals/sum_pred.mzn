include "fzn_sum_pred.mzn";

/** `total` is the sum of the `coefficients` at the indices in `sets[idx]`. */
predicate sum_pred(var $$X: idx, array[$$X] of set of $$Y: sets, array[$$Y] of int: coefficients, var int: total) =
  fzn_sum_pred(idx, sets, coefficients, total);
