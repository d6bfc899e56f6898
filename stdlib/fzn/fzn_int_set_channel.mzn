% Each side stays within the other's indices, and they agree pair by pair.

predicate fzn_int_set_channel(array[int] of var int: ints, array[int] of var set of int: sets) =
  forall(j in ints)(j in index_set(sets)) /\ forall(members in sets)(members subset index_set(ints)) /\
  forall(i in index_set(ints), j in index_set(sets))(ints[i] = j <-> i in sets[j]);
