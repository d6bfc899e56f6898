include "fzn_diffn_nonstrict_k.mzn";

/** As `diffn_k`, but a box with a side of 0 may lie anywhere. */
predicate diffn_nonstrict_k(array[$$E, $$F] of var int: box_posn, array[$$E, $$F] of var int: box_size) =
  assert(index_sets_agree(box_posn, box_size),
    "diffn_nonstrict_k: `box_posn` and `box_size` must have the same index sets",
    fzn_diffn_nonstrict_k(box_posn, box_size));
