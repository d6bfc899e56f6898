include "fzn_distribute.mzn";

% Models count on this file to bring these too.
include "count.mzn";

/** `count[i]`, or element `i` of the result, is the number of elements of `xs` that equal the variable `cover[i]`. */
predicate distribute(array[$X] of var int: count, array[$X] of var $$E: cover, array[$Y] of var $$E: xs) =
  assert(index_sets_agree(count, cover), "distribute: `count` and `cover` must have the same index sets",
    fzn_distribute(array1d(count), array1d(cover), array1d(xs)));
