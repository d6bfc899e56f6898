% The first element that reaches the maximum.

include "mzn_first.mzn";

predicate fzn_maximum_arg_float(array[int] of var float: xs, var int: idx) = mzn_is_first(mzn_maxima(xs), idx);
