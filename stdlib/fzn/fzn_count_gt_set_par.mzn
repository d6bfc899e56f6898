% The case of a fixed value and count, for solvers that have only that.

include "fzn_count_gt_set.mzn";

predicate fzn_count_gt_set_par(array[int] of var set of int: xs, set of int: value, int: n) =
  fzn_count_gt_set(xs, value, n);
