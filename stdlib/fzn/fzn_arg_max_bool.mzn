% The first element that reaches the maximum, with Booleans as 0 and 1.

include "mzn_first.mzn";

predicate fzn_maximum_arg_bool(array[int] of var bool: xs, var int: idx) =
  mzn_is_first(mzn_maxima(mzn_as_integers(xs)), idx);
