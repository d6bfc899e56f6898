% A chain of Booleans says how far the arrays are tied.

include "mzn_order.mzn";

predicate fzn_lex_less_bool(array[int] of var bool: xs, array[int] of var bool: ys) = mzn_lex(xs, ys, false);
