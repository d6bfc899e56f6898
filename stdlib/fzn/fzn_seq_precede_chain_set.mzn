% Only the largest member of each set can come too early.

include "fzn_seq_precede_chain_int.mzn";

predicate fzn_seq_precede_chain_set(array[int] of var set of int: xs) =
  fzn_seq_precede_chain_int([max([0] ++ [value * bool2int(value in x) | value in ub(x) where value > 0]) | x in xs]);
