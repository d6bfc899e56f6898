% A chain of Booleans says how far the arrays are tied.

include "mzn_order.mzn";

predicate fzn_lex_lesseq_int(array[int] of var int: xs, array[int] of var int: ys) = mzn_lex(xs, ys, true);
