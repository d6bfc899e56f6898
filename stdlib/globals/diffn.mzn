include "fzn_diffn.mzn";

/** No two rectangles overlap. Rectangle `i` has its corner at `x[i]` and `y[i]`; its size is `dx[i]` by `dy[i]`. */
predicate diffn(
  array[$$E] of var int: x, array[$$E] of var int: y, array[$$E] of var int: dx, array[$$E] of var int: dy
) =
  assert(index_set(x) = index_set(y) /\ index_set(x) = index_set(dx) /\ index_set(x) = index_set(dy),
    "diffn: `x`, `y`, `dx` and `dy` must have the same index set",
    fzn_diffn(array1d(x), array1d(y), array1d(dx), array1d(dy)));
