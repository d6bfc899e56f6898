% The first element that equals the value.

include "mzn_first.mzn";

predicate fzn_arg_val_float(array[int] of var float: xs, var float: value, var int: idx) =
  mzn_is_first(mzn_matches(xs, value), idx);
