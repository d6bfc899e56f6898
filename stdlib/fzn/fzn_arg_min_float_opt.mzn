% The first element that reaches the minimum.

include "mzn_first.mzn";

predicate fzn_minimum_arg_float_opt(array[int] of var opt float: xs, var int: idx) = mzn_is_first(mzn_minima(xs), idx);
