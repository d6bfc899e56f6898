% A chain of columns and a chain of rows.

include "fzn_lex_chain_lesseq_int.mzn";
include "mzn_matrices.mzn";

predicate fzn_lex2(array[int, int] of var int: xs) =
  fzn_lex_chain_lesseq_int(mzn_transposed(xs)) /\ fzn_lex_chain_lesseq_int(xs);
