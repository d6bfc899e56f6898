% One lexicographic ordering for each ordered pair of permutations.

include "fzn_lex_lesseq_int.mzn";

predicate fzn_var_perm_sym(array[int] of var int: xs, array[int, int] of int: permutations) =
  forall(i, j in index_set_1of2(permutations) where i != j)(
    fzn_var_perm_sym_pairwise(xs, row(permutations, i), row(permutations, j))
  );

predicate fzn_var_perm_sym_pairwise(array[int] of var int: x, array[int] of int: p1, array[int] of int: p2) =
  fzn_lex_lesseq_int(array1d(x), [x[i] | i in sort_by(p2, p1)]);
