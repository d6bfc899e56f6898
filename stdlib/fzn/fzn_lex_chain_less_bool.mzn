% Orders each column with the one before.

include "fzn_lex_less_bool.mzn";

predicate fzn_lex_chain_less_bool(array[int, int] of var bool: xs) =
  let { set of int: columns = index_set_2of2(xs) } in
    forall(j in columns where j > min(columns))(fzn_lex_less_bool(col(xs, j - 1), col(xs, j)));
