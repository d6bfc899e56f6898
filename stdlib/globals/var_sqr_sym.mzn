include "fzn_var_sqr_sym.mzn";

/** The square matrix `xs` is no later in dictionary order than any of its rotations and reflections. */
predicate var_sqr_sym(array[$$X, $$X] of var $$Y: xs) =
  assert(index_set_1of2(xs) = index_set_2of2(xs), "var_sqr_sym: the rows and columns must have the same index set",
    fzn_var_sqr_sym(xs));
