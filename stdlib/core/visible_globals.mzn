% The global constraints that a model may use without including them, as in MiniZinc.

include "count_eq.mzn";
include "count_fn.mzn";
include "count_geq.mzn";
include "count_gt.mzn";
include "count_leq.mzn";
include "count_lt.mzn";
include "count_neq.mzn";
include "lex_less.mzn";
include "lex_lesseq.mzn";
include "table.mzn";
