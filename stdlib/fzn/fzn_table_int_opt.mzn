% Each element becomes two columns: whether it is present, and its value or 0.

include "fzn_table_int.mzn";
include "mzn_matrices.mzn";

predicate fzn_table_int_opt(array[int] of var opt int: xs, array[int, int] of opt int: tuples) =
  if length(xs) = 0 then true
  else
    fzn_table_int([bool2int(occurs(x)) | x in xs] ++ [x default 0 | x in xs], mzn_rows(2 * length(xs), [
      if is_value then tuples[i, j] default 0 else bool2int(occurs(tuples[i, j])) endif
      | i in index_set_1of2(tuples), is_value in [false, true], j in index_set(xs)
    ]))
  endif;
