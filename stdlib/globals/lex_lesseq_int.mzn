include "fzn_lex_lesseq_int.mzn";

/** Deprecated: use `lex_lesseq`. */
predicate lex_lesseq_int(array[int] of var int: x, array[int] of var int: y) =
  fzn_lex_lesseq_int(array1d(x), array1d(y));

/** Deprecated: use `lex_lesseq`. */
predicate lex_leq_int(array[int] of var int: x, array[int] of var int: y) = lex_lesseq_int(x, y);
