include "fzn_symmetric_all_different.mzn";

% Models count on this file to bring these too.
include "all_different.mzn";
include "inverse.mzn";

/** `xs` pairs up its own indices: if `xs[i] = j`, then `xs[j] = i`. */
predicate symmetric_all_different(array[int] of var int: xs) = fzn_symmetric_all_different(xs);
