include "fzn_sort.mzn";

% Models count on this file to bring these too.
include "all_different.mzn";
include "increasing.mzn";
include "sort_fn.mzn";

/** `ys`, or the result, has the elements of `xs` in ascending order. */
predicate sort(array[$$E] of var $$T: xs, array[$$F] of var $$T: ys) =
  assert(length(xs) = length(ys), "sort: `xs` and `ys` must have the same length", fzn_sort(array1d(xs), array1d(ys)));
