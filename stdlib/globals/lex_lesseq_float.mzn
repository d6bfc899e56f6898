include "fzn_lex_lesseq_float.mzn";

/** Deprecated: use `lex_lesseq`. */
predicate lex_lesseq_float(array[int] of var float: x, array[int] of var float: y) =
  fzn_lex_lesseq_float(array1d(x), array1d(y));

/** Deprecated: use `lex_lesseq`. */
predicate lex_leq_float(array[int] of var float: x, array[int] of var float: y) = lex_lesseq_float(x, y);
