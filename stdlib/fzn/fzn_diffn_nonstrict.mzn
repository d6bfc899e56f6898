% Of each pair of rectangles, one is empty, or beside or above the other.

include "fzn_diffn_nonstrict_k.mzn";

predicate fzn_diffn_nonstrict(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy
) =
  forall(i, j in index_set(x) where i < j)(
    fzn_diffn_nonstrict_nonoverlap_k([x[i], y[i]], [dx[i], dy[i]], [x[j], y[j]], [dx[j], dy[j]])
  );
