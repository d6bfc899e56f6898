% A chain of Booleans says whether `before` has occurred yet.

include "mzn_order.mzn";

predicate fzn_value_precede_int(int: before, int: after, array[int] of var int: xs) =
  mzn_precedes([x = before | x in xs], [x = after | x in xs]);
