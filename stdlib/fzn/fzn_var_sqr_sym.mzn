% One lexicographic ordering for each symmetry of the square. Reversing the elements turns it by half a turn.

include "fzn_lex_lesseq_int.mzn";
include "mzn_matrices.mzn";

predicate fzn_var_sqr_sym(array[int, int] of var int: xs) =
  let {
    array[int] of var int: cells = array1d(xs);
    array[int] of var int: mirrored = array1d(mzn_mirrored(xs));
    array[int] of var int: transposed = array1d(mzn_transposed(xs));
    array[int] of var int: turned = array1d(mzn_mirrored(mzn_transposed(xs)));
  } in
    fzn_lex_lesseq_int(cells, reverse(cells)) /\
    fzn_lex_lesseq_int(cells, mirrored) /\ fzn_lex_lesseq_int(cells, reverse(mirrored)) /\
    fzn_lex_lesseq_int(cells, transposed) /\ fzn_lex_lesseq_int(cells, reverse(transposed)) /\
    fzn_lex_lesseq_int(cells, turned) /\ fzn_lex_lesseq_int(cells, reverse(turned));
