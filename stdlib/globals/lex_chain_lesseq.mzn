include "fzn_lex_chain_lesseq_bool.mzn";
include "fzn_lex_chain_lesseq_int.mzn";

/** Each column of `xs` equals or comes before the next in dictionary order. */
predicate lex_chain_lesseq(array[$$E, $$F] of var bool: xs) = fzn_lex_chain_lesseq_bool(xs);

predicate lex_chain_lesseq(array[$$E, $$F] of var $$T: xs) = fzn_lex_chain_lesseq_int(xs);

/** Another name for `lex_chain_lesseq`. */
predicate lex_chain(array[$$E, $$F] of var bool: xs) = lex_chain_lesseq(xs);

predicate lex_chain(array[$$E, $$F] of var $$T: xs) = lex_chain_lesseq(xs);
