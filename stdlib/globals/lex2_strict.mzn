include "strict_lex2.mzn";

% Models count on this file to bring these too.
include "lex_chain_less.mzn";

/** Another name for `strict_lex2`. */
predicate lex2_strict(array[$$E, $$F] of var $$T: xs) = strict_lex2(xs);
