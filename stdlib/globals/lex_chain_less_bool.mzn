include "fzn_lex_chain_less_bool.mzn";

/** Deprecated: use `lex_chain_less`. */
predicate lex_chain_less_bool(array[int, int] of var bool: a) = fzn_lex_chain_less_bool(a);
