% The first element that equals the value.

include "mzn_first.mzn";

predicate fzn_arg_val_int(array[int] of var int: xs, var int: value, var int: idx) =
  mzn_is_first(mzn_matches(xs, value), idx);
