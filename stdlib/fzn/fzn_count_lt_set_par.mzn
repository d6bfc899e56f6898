% The case of a fixed value and count, for solvers that have only that.

include "fzn_count_lt_set.mzn";

predicate fzn_count_lt_set_par(array[int] of var set of int: xs, set of int: value, int: n) =
  fzn_count_lt_set(xs, value, n);
