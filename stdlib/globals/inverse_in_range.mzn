include "fzn_inverse_in_range.mzn";

% Models count on this file to bring these too.
include "global_cardinality.mzn";

/** `xs[i] = j` exactly when `ys[j] = i`, for all indices `i` of `xs` and `j` of `ys`. Other values are free. */
predicate inverse_in_range(array[$$A] of var $$B: xs, array[$$B] of var $$A: ys) = fzn_inverse_in_range(xs, ys);
