include "lex_chain_less.mzn";
include "mzn_matrices.mzn";

/** Each column of `xs` comes before the previous one in dictionary order. */
predicate lex_chain_greater(array[$$E, $$F] of var bool: xs) = lex_chain_less(mzn_mirrored(xs));

predicate lex_chain_greater(array[$$E, $$F] of var $$T: xs) = lex_chain_less(mzn_mirrored(xs));
