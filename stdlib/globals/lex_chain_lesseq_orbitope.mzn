include "fzn_lex_chain_lesseq_orbitope.mzn";

/**
 * `lex_chain_lesseq` for a matrix of 0 and 1. If `_kind` is 1, each row also has exactly one 1; if it is 2, at most
 * one; if it is 0, any number.
 */
predicate lex_chain_lesseq_orbitope(array[$$E, $$F] of var int: xs, int: _kind) =
  fzn_lex_chain_lesseq_orbitope(xs, _kind);
