% One clause for each pair of boxes.

predicate fzn_diffn_k(array[int, int] of var int: box_posn, array[int, int] of var int: box_size) =
  forall(i, j in index_set_1of2(box_posn) where i < j)(
    fzn_diffn_nonoverlap_k(row(box_posn, i), row(box_size, i), row(box_posn, j), row(box_size, j))
  );

predicate fzn_diffn_nonoverlap_k(
  array[int] of var int: x1, array[int] of var int: w1, array[int] of var int: x2, array[int] of var int: w2
) =
  exists(k in index_set(x1))(x1[k] + w1[k] <= x2[k] \/ x2[k] + w2[k] <= x1[k]);
