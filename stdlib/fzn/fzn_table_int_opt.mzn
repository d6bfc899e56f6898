% A variable chooses the row, and each element matches a look-up in its column.

include "fzn_table_int_opt_reif.mzn";

predicate fzn_table_int_opt(array[int] of var opt int: xs, array[int, int] of opt int: tuples) =
  if length(xs) = 0 then true
  elseif length(tuples) = 0 then false
  else
    let { var index_set_1of2(tuples): chosen } in forall(j in index_set(xs))(xs[j] ~= col(tuples, j)[chosen])
  endif;
