include "fzn_var_perm_sym.mzn";

/**
 * Breaks symmetries between variables. Each row of `permutations` lists the indices of `xs` in some order; `xs` is no
 * later in dictionary order than what it becomes when one such order is mapped onto another.
 */
predicate var_perm_sym(array[$$X] of var $$Y: xs, array[$$Z, $$X] of $$X: permutations) =
  assert(index_set_2of2(permutations) = index_set(xs) /\
    forall(i in index_set_1of2(permutations))(array2set(row(permutations, i)) = index_set(xs)),
    "var_perm_sym: each row of `permutations` must be a permutation of the indices of `xs`",
    fzn_var_perm_sym(xs, permutations));
