% The first element that reaches the maximum.

include "mzn_first.mzn";

predicate fzn_maximum_arg_int(array[int] of var int: xs, var int: idx) = mzn_is_first(mzn_maxima(xs), idx);
