% No value is taken twice.

include "mzn_values.mzn";

predicate fzn_all_different_int_opt(array[int] of var opt int: xs) = mzn_distinct_except(xs, {});
