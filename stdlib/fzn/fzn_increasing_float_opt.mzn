% Compares each element with the last present one before it.

include "mzn_order.mzn";

predicate fzn_increasing_float_opt(array[int] of var opt float: xs) = mzn_present_increasing(xs, false);
