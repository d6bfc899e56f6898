include "fzn_diffn_nonstrict.mzn";

/** As `diffn`, but a rectangle with a side of 0 may lie anywhere. */
predicate diffn_nonstrict(
  array[$$E] of var int: x, array[$$E] of var int: y, array[$$E] of var int: dx, array[$$E] of var int: dy
) =
  assert(index_set(x) = index_set(y) /\ index_set(x) = index_set(dx) /\ index_set(x) = index_set(dy),
    "diffn_nonstrict: `x`, `y`, `dx` and `dy` must have the same index set",
    fzn_diffn_nonstrict(array1d(x), array1d(y), array1d(dx), array1d(dy)));
