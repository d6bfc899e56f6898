include "fzn_lex2.mzn";

% Models count on this file to bring these too.
include "lex_chain_lesseq.mzn";

/** Both the rows and the columns of `xs` are in dictionary order. Neighbours may be equal. */
predicate lex2(array[$$E, $$F] of var $$T: xs) = fzn_lex2(xs);
