% The first element that reaches the minimum.

include "mzn_first.mzn";

predicate fzn_minimum_arg_float(array[int] of var float: xs, var int: idx) = mzn_is_first(mzn_minima(xs), idx);
