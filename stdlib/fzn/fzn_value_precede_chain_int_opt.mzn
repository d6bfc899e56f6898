% One precedence for each value and the next.

include "fzn_value_precede_int_opt.mzn";

predicate fzn_value_precede_chain_int_opt(array[int] of int: order, array[int] of var opt int: xs) =
  forall(i in index_set(order) where i > min(index_set(order)))(fzn_value_precede_int_opt(order[i - 1], order[i], xs));
