% Compares each element with the last present one before it.

include "mzn_order.mzn";

predicate fzn_strictly_increasing_int_opt(array[int] of var opt int: xs) = mzn_present_increasing(xs, true);
