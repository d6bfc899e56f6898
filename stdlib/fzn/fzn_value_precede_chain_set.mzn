% One precedence for each value and the next.

include "fzn_value_precede_set.mzn";

predicate fzn_value_precede_chain_set(array[int] of int: order, array[int] of var set of int: xs) =
  forall(i in index_set(order) where i > min(index_set(order)))(fzn_value_precede_set(order[i - 1], order[i], xs));
