include "fzn_among.mzn";

% Models count on this file to bring these too.
include "among_fn.mzn";

/** `n`, or the result, is the number of elements of `xs` whose value is in `values`. */
predicate among(var int: n, array[$X] of var $$E: xs, set of $$E: values) = fzn_among(n, array1d(xs), values);
