% A table of 0 and 1.

include "fzn_table_int.mzn";

predicate fzn_table_bool(array[int] of var bool: xs, array[int, int] of bool: tuples) = fzn_table_int(xs, tuples);
