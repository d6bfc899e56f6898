include "fzn_diffn_k.mzn";

/** No two boxes overlap. Box `i` has the position `box_posn[i, k]` and the size `box_size[i, k]` in dimension `k`. */
predicate diffn_k(array[$$E, $$F] of var int: box_posn, array[$$E, $$F] of var int: box_size) =
  assert(index_sets_agree(box_posn, box_size),
    "diffn_k: `box_posn` and `box_size` must have the same index sets",
    fzn_diffn_k(box_posn, box_size));
