% Each side stays within the other's indices, and they agree pair by pair.

predicate fzn_inverse_set(array[int] of var set of int: f, array[int] of var set of int: invf) =
  forall(js in f)(js subset index_set(invf)) /\ forall(is in invf)(is subset index_set(f)) /\
  forall(i in index_set(f), j in index_set(invf))(j in f[i] <-> i in invf[j]);
