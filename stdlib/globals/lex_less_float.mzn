include "fzn_lex_less_float.mzn";

/** Deprecated: use `lex_less`. */
predicate lex_less_float(array[int] of var float: x, array[int] of var float: y) =
  fzn_lex_less_float(array1d(x), array1d(y));

/** Deprecated: use `lex_less`. */
predicate lex_lt_float(array[int] of var float: x, array[int] of var float: y) = lex_less_float(x, y);
