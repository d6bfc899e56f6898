include "fzn_lex_lesseq_set.mzn";

/** Deprecated: use `lex_lesseq`. */
predicate lex_lesseq_set(array[int] of var set of int: x, array[int] of var set of int: y) =
  fzn_lex_lesseq_set(array1d(x), array1d(y));

/** Deprecated: use `lex_lesseq`. */
predicate lex_leq_set(array[int] of var set of int: x, array[int] of var set of int: y) = lex_lesseq_set(x, y);
