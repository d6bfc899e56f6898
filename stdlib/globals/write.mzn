include "fzn_write.mzn";
include "writes_seq.mzn";

/** `O`, or the result, is the array `I` with `v` written at index `i`. A write outside `I` changes nothing. */
predicate write(array[$$E] of var $$T: I, var $$E: i, var $$T: v, array[$$E] of var $$T: O) =
  assert(index_set(I) = index_set(O), "write: `I` and `O` must have the same index set", fzn_write(I, i, v, O));

function array[$$E] of var $$T: write(array[$$E] of var $$T: I, var $$E: i, var $$T: v) = writes_seq(I, [i], [v]);
