include "lex_chain_lesseq.mzn";
include "mzn_matrices.mzn";

/** Each column of `xs` equals or comes before the previous one in dictionary order. */
predicate lex_chain_greatereq(array[$$E, $$F] of var bool: xs) = lex_chain_lesseq(mzn_mirrored(xs));

predicate lex_chain_greatereq(array[$$E, $$F] of var $$T: xs) = lex_chain_lesseq(mzn_mirrored(xs));
