% No value outside `except` is taken twice.

include "mzn_values.mzn";

predicate fzn_alldifferent_except(array[int] of var int: xs, set of int: except) = mzn_distinct_except(xs, except);
