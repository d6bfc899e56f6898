include "fzn_lex_lesseq_bool.mzn";

/** Deprecated: use `lex_lesseq`. */
predicate lex_lesseq_bool(array[int] of var bool: x, array[int] of var bool: y) =
  fzn_lex_lesseq_bool(array1d(x), array1d(y));

/** Deprecated: use `lex_lesseq`. */
predicate lex_leq_bool(array[int] of var bool: x, array[int] of var bool: y) = lex_lesseq_bool(x, y);
