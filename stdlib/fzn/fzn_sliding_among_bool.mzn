% A sliding sum of literals.

include "fzn_sliding_sum.mzn";

predicate fzn_sliding_among_bool(int: low, int: up, int: window_size, array[int] of var bool: xs, bool: value) =
  fzn_sliding_sum(low, up, window_size, [bool2int(x = value) | x in xs]);
