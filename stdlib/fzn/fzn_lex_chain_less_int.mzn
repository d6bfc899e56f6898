% Orders each column with the one before.

include "fzn_lex_less_int.mzn";

predicate fzn_lex_chain_less_int(array[int, int] of var int: xs) =
  let { set of int: columns = index_set_2of2(xs) } in
    forall(j in columns where j > min(columns))(fzn_lex_less_int(col(xs, j - 1), col(xs, j)));
