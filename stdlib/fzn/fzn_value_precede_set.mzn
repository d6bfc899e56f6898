% A chain of Booleans says whether `before` has occurred without `after` yet.

include "mzn_order.mzn";

predicate fzn_value_precede_set(int: before, int: after, array[int] of var set of int: xs) =
  mzn_precedes([before in x /\ not (after in x) | x in xs], [after in x /\ not (before in x) | x in xs]);
