% A chain of Booleans says whether `before` has occurred yet.

include "mzn_order.mzn";

predicate fzn_value_precede_int_opt(int: before, int: after, array[int] of var opt int: xs) =
  mzn_precedes([x = before | x in xs], [x = after | x in xs]);
