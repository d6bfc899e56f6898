% `arg_sort_int` as a predicate.

include "fzn_arg_sort_int.mzn";

predicate arg_sort_int(array[$$E] of var int: x, array[int] of var $$E: p) = fzn_arg_sort_int(x, p);

predicate arg_sort_int(array[$$E] of var int: x, array[int] of var $$E: p, var bool: b) = b <-> fzn_arg_sort_int(x, p);
