% A chain of columns, and a sum for each row.

include "fzn_lex_chain_lesseq_int.mzn";

predicate fzn_lex_chain_lesseq_orbitope(array[int, int] of var int: xs, int: _kind) =
  fzn_lex_chain_lesseq_int(xs) /\
  forall(i in index_set_1of2(xs))(
    if _kind = 1 then sum(row(xs, i)) = 1 elseif _kind = 2 then sum(row(xs, i)) <= 1 else true endif
  );
