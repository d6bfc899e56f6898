include "fzn_lex_chain_lesseq_int.mzn";

/** Deprecated: use `lex_chain_lesseq`. */
predicate lex_chain_lesseq_int(array[int, int] of var int: a) = fzn_lex_chain_lesseq_int(a);
