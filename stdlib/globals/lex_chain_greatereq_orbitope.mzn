include "lex_chain_lesseq_orbitope.mzn";
include "mzn_matrices.mzn";

/** As `lex_chain_lesseq_orbitope`, with the columns in the opposite order. */
predicate lex_chain_greatereq_orbitope(array[$$E, $$F] of var int: xs, int: _kind) =
  lex_chain_lesseq_orbitope(mzn_mirrored(xs), _kind);
