% The array is its own inverse.

include "fzn_inverse.mzn";

predicate fzn_symmetric_all_different(array[int] of var int: xs) = fzn_inverse(xs, xs);
