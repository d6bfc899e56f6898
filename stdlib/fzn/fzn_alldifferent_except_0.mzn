% No value but 0 is taken twice.

include "fzn_alldifferent_except.mzn";

predicate fzn_alldifferent_except_0(array[int] of var int: vs) = fzn_alldifferent_except(vs, {0});
