include "fzn_lex_lesseq_bool.mzn";
include "fzn_lex_lesseq_float.mzn";
include "fzn_lex_lesseq_int.mzn";
include "fzn_lex_lesseq_set.mzn";

/** `xs` equals or comes before `ys` in dictionary order, whatever their index sets. A proper prefix comes first. */
predicate lex_lesseq(array[$$E] of var bool: xs, array[$$F] of var bool: ys) =
  fzn_lex_lesseq_bool(array1d(xs), array1d(ys));

predicate lex_lesseq(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) =
  fzn_lex_lesseq_int(array1d(xs), array1d(ys));

predicate lex_lesseq(array[$$E] of var float: xs, array[$$F] of var float: ys) =
  fzn_lex_lesseq_float(array1d(xs), array1d(ys));

predicate lex_lesseq(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) =
  fzn_lex_lesseq_set(array1d(xs), array1d(ys));

/** Another name for `lex_lesseq`. */
predicate lex_leq(array[$$E] of var bool: xs, array[$$F] of var bool: ys) = lex_lesseq(xs, ys);

predicate lex_leq(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) = lex_lesseq(xs, ys);

predicate lex_leq(array[$$E] of var float: xs, array[$$F] of var float: ys) = lex_lesseq(xs, ys);

predicate lex_leq(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) = lex_lesseq(xs, ys);
