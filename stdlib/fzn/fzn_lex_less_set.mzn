% A chain of Booleans says how far the arrays are tied.

include "mzn_order.mzn";

predicate fzn_lex_less_set(array[int] of var set of int: xs, array[int] of var set of int: ys) = mzn_lex(xs, ys, false);
