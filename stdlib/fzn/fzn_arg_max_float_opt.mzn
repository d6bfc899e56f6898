% The first element that reaches the maximum.

include "mzn_first.mzn";

predicate fzn_maximum_arg_float_opt(array[int] of var opt float: xs, var int: idx) = mzn_is_first(mzn_maxima(xs), idx);
