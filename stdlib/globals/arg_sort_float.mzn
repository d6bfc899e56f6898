% `arg_sort_float` as a predicate.

include "fzn_arg_sort_float.mzn";

predicate arg_sort_float(array[int] of var float: x, array[int] of var int: p) = fzn_arg_sort_float(x, p);
