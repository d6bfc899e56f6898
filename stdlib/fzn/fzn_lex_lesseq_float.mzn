% A chain of Booleans says how far the arrays are tied.

include "mzn_order.mzn";

predicate fzn_lex_lesseq_float(array[int] of var float: xs, array[int] of var float: ys) = mzn_lex(xs, ys, true);
