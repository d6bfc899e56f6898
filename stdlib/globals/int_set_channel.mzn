include "fzn_int_set_channel.mzn";

/** `ints[i] = j` exactly when `i` is in `sets[j]`. */
predicate int_set_channel(array[$$I] of var $$J: ints, array[$$J] of var set of $$I: sets) =
  fzn_int_set_channel(ints, sets);
