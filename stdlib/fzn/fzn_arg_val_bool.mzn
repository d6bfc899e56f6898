% The first element that equals the value.

include "mzn_first.mzn";

predicate fzn_arg_val_bool(array[int] of var bool: xs, var bool: value, var int: idx) =
  mzn_is_first(mzn_matches(xs, value), idx);
