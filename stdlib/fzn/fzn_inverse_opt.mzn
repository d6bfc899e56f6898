% Each function stays within the other's indices, and they agree pair by pair.

predicate fzn_inverse_opt(array[int] of var opt int: f, array[int] of var opt int: invf) =
  forall(j in f)(absent(j) \/ deopt(j) in index_set(invf)) /\
  forall(i in invf)(absent(i) \/ deopt(i) in index_set(f)) /\
  forall(i in index_set(f), j in index_set(invf))(f[i] = j <-> invf[j] = i);
