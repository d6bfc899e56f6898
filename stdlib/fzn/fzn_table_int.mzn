% A variable chooses the row, and each column is a look-up.

include "fzn_table_int_reif.mzn";

predicate fzn_table_int(array[int] of var int: xs, array[int, int] of int: tuples) =
  if length(xs) = 0 then true
  elseif length(tuples) = 0 then false
  else
    let { var index_set_1of2(tuples): chosen } in forall(j in index_set(xs))(xs[j] = col(tuples, j)[chosen])
  endif;
