% The first element that equals the value.

include "mzn_first.mzn";

predicate fzn_arg_val_int_opt(array[int] of var opt int: xs, var opt int: value, var int: idx) =
  mzn_is_first(mzn_matches(xs, value), idx);
