% One precedence for each value and the next.

include "fzn_value_precede_set.mzn";

predicate fzn_seq_precede_chain_set(array[int] of var set of int: xs) =
  forall(value in 2..max({0} union array_union([ub(x) | x in xs])))(fzn_value_precede_set(value - 1, value, xs));
