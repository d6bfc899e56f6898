include "fzn_writes_seq.mzn";
include "mzn_first.mzn";

% Models count on this file to bring these too.
include "arg_max.mzn";

/**
 * `O`, or the result, is the array `I` with each `V[k]` written at index `P[k]`, in order: the last write to an index
 * counts. A write outside `I` changes nothing.
 */
predicate writes_seq(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V, array[$$X] of var $$T: O
) =
  assert(index_set(I) = index_set(O) /\ index_set(P) = index_set(V),
    "writes_seq: `I` and `O` must have the same index set, and so must `P` and `V`", fzn_writes_seq(I, P, V, O));

function array[$$X] of var $$T: writes_seq(
  array[$$X] of var $$T: I, array[$$Y] of var $$X: P, array[$$Y] of var $$T: V
) =
  assert(index_set(P) = index_set(V), "writes_seq: `P` and `V` must have the same index set",
    array1d(index_set(I), [
      (reverse(array1d(V)) ++ [I[j]])[mzn_first_total(reverse([p = j | p in P]) ++ [true])] | j in index_set(I)
    ]));
