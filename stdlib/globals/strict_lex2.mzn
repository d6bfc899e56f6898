include "fzn_strict_lex2.mzn";

% Models count on this file to bring these too.
include "lex_chain_less.mzn";

/** Both the rows and the columns of `xs` are in dictionary order, with no two equal. */
predicate strict_lex2(array[$$E, $$F] of var $$T: xs) = fzn_strict_lex2(xs);
