include "fzn_writes.mzn";
include "writes_seq.mzn";

/**
 * `O`, or the result, is the array `I` with each `V[k]` written at index `P[k]`, at once: writes to one index must
 * agree.
 */
predicate writes(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V, array[$$X] of var $$T: O
) =
  assert(index_set(I) = index_set(O) /\ index_set(P) = index_set(V),
    "writes: `I` and `O` must have the same index set, and so must `P` and `V`", fzn_writes(I, P, V, O));

function array[$$X] of var $$T: writes(array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V) =
  let { any: written = writes_seq(I, P, V); constraint forall(k in index_set(P))(written[P[k]] = V[k]) } in written;
