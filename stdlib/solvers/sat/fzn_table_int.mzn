% Native: the encoder makes a decision diagram of it.

include "fzn_table_int_reif.mzn";

predicate fzn_table_int(array[int] of var int: xs, array[int, int] of int: tuples);

% The same, as FlatZinc passes it.
predicate fzn_table_int(array[int] of var int: xs, array[int] of int: tuples) =
  fzn_table_int(xs, array2d(1..length(tuples) div length(xs), index_set(xs), tuples));
