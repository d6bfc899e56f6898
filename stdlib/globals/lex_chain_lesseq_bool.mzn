include "fzn_lex_chain_lesseq_bool.mzn";

/** Deprecated: use `lex_chain_lesseq`. */
predicate lex_chain_lesseq_bool(array[int, int] of var bool: a) = fzn_lex_chain_lesseq_bool(a);
