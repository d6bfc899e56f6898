include "fzn_lex_less_bool.mzn";
include "fzn_lex_less_float.mzn";
include "fzn_lex_less_int.mzn";
include "fzn_lex_less_set.mzn";

/** `xs` comes before `ys` in dictionary order, whatever their index sets. A proper prefix comes first. */
predicate lex_less(array[$$E] of var bool: xs, array[$$F] of var bool: ys) =
  fzn_lex_less_bool(array1d(xs), array1d(ys));

predicate lex_less(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) = fzn_lex_less_int(array1d(xs), array1d(ys));

predicate lex_less(array[$$E] of var float: xs, array[$$F] of var float: ys) =
  fzn_lex_less_float(array1d(xs), array1d(ys));

predicate lex_less(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) =
  fzn_lex_less_set(array1d(xs), array1d(ys));

/** Another name for `lex_less`. */
predicate lex_lt(array[$$E] of var bool: xs, array[$$F] of var bool: ys) = lex_less(xs, ys);

predicate lex_lt(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) = lex_less(xs, ys);

predicate lex_lt(array[$$E] of var float: xs, array[$$F] of var float: ys) = lex_less(xs, ys);

predicate lex_lt(array[$$F] of var set of $$T: xs, array[$$F] of var set of $$T: ys) = lex_less(xs, ys);
