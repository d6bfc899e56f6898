% Each function stays within the other's indices, and they agree pair by pair.

include "fzn_inverse_in_range.mzn";

predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf) =
  length(f) = length(invf) /\
  forall(j in f)(j in index_set(invf)) /\ forall(i in invf)(i in index_set(f)) /\ fzn_inverse_in_range(f, invf);
