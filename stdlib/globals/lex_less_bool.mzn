include "fzn_lex_less_bool.mzn";

/** Deprecated: use `lex_less`. */
predicate lex_less_bool(array[int] of var bool: x, array[int] of var bool: y) =
  fzn_lex_less_bool(array1d(x), array1d(y));

/** Deprecated: use `lex_less`. */
predicate lex_lt_bool(array[int] of var bool: x, array[int] of var bool: y) = lex_less_bool(x, y);
