% One clause for each pair of boxes, of each pair of shapes that two objects can have.

include "fzn_geost_nonoverlap_k.mzn";

predicate fzn_geost(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset, array[int] of set of int: shape,
  array[int, int] of var int: xs, array[int] of var int: kind
) =
  let { set of int: dimensions = index_set_2of2(rect_size) } in
    forall(s in kind)(s in index_set(shape)) /\
    forall(
      a, b in index_set(kind) where a < b,
      shape_a in dom(kind[a]) intersect index_set(shape), box_a in shape[shape_a],
      shape_b in dom(kind[b]) intersect index_set(shape), box_b in shape[shape_b]
    )(
      kind[a] != shape_a \/ kind[b] != shape_b \/
      fzn_geost_nonoverlap_k(
        [xs[a, j] + rect_offset[box_a, j] | j in dimensions], array1d(row(rect_size, box_a)),
        [xs[b, j] + rect_offset[box_b, j] | j in dimensions], array1d(row(rect_size, box_b)))
    );
