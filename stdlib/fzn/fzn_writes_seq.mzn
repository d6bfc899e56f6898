% Each write shows unless a later one hides it, and the other elements are unchanged.

predicate fzn_writes_seq(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O
) =
  forall(k in index_set(P))(
    P[k] in index_set(I) -> O[P[k]] = V[k] \/ exists(later in index_set(P) where later > k)(P[later] = P[k])
  ) /\
  forall(j in index_set(I))(O[j] = I[j] \/ exists(p in P)(p = j));
