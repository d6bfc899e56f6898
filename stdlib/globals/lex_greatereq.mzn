include "lex_lesseq.mzn";

/** `ys` equals or comes before `xs` in dictionary order, whatever their index sets. */
predicate lex_greatereq(array[$$E] of var bool: xs, array[$$F] of var bool: ys) = lex_lesseq(ys, xs);

predicate lex_greatereq(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) = lex_lesseq(ys, xs);

predicate lex_greatereq(array[$$E] of var float: xs, array[$$F] of var float: ys) = lex_lesseq(ys, xs);

predicate lex_greatereq(array[$$E] of var set of $$T: xs, array[$$F] of var set of $$T: ys) = lex_lesseq(ys, xs);
