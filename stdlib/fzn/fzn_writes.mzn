% Each write shows, and the other elements are unchanged.

predicate fzn_writes(
  array[int] of var int: I, array[int] of var int: P, array[int] of var int: V, array[int] of var int: O
) =
  forall(k in index_set(P))(O[P[k]] = V[k]) /\ forall(j in index_set(I))(O[j] = I[j] \/ exists(p in P)(p = j));
