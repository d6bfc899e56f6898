% The first element that reaches the minimum, with Booleans as 0 and 1.

include "mzn_first.mzn";

predicate fzn_minimum_arg_bool_opt(array[int] of var opt bool: xs, var int: idx) =
  mzn_is_first(mzn_minima(mzn_as_integers(xs)), idx);
