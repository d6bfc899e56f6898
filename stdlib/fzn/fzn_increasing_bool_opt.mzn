% Compares each element with the last present one before it.

include "fzn_increasing_int_opt.mzn";
include "mzn_first.mzn";

predicate fzn_increasing_bool(array[int] of var opt bool: xs) = fzn_increasing_int_opt(mzn_as_integers(xs));
