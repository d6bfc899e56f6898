% Counts the values that some element takes.

include "mzn_values.mzn";

predicate fzn_nvalue(var int: n, array[int] of var int: xs) =
  n >= min(1, length(xs)) /\ n <= length(xs) /\ n = mzn_distinct_count(xs);
