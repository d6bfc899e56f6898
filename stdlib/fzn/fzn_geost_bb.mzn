% Each box of the shape that an object has lies within the bounds.

include "fzn_geost.mzn";

predicate fzn_geost_bb(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset, array[int] of set of int: shape,
  array[int, int] of var int: xs, array[int] of var int: kind, array[int] of var int: lower_bound,
  array[int] of var int: upper_bound
) =
  fzn_geost(k, rect_size, rect_offset, shape, xs, kind) /\
  forall(
    o in index_set(kind), s in dom(kind[o]) intersect index_set(shape), r in shape[s], j in index_set(lower_bound)
  )(
    kind[o] = s ->
      lower_bound[j] <= xs[o, j] + rect_offset[r, j] /\ xs[o, j] + rect_offset[r, j] + rect_size[r, j] <= upper_bound[j]
  );
