% Two boxes are apart in some dimension.

include "fzn_diffn_k.mzn";

predicate fzn_geost_nonoverlap_k(
  array[int] of var int: x1, array[int] of int: w1, array[int] of var int: x2, array[int] of int: w2
) =
  fzn_diffn_nonoverlap_k(x1, w1, x2, w2);
