include "lex_less.mzn";

/** `ys` comes before `xs` in dictionary order, whatever their index sets. */
predicate lex_greater(array[$$E] of var bool: xs, array[$$F] of var bool: ys) = lex_less(ys, xs);

predicate lex_greater(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) = lex_less(ys, xs);

predicate lex_greater(array[$$E] of var float: xs, array[$$F] of var float: ys) = lex_less(ys, xs);

predicate lex_greater(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) = lex_less(ys, xs);
