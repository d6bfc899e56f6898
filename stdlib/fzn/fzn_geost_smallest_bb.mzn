% In each dimension, some box reaches each bound.

include "fzn_geost_bb.mzn";

predicate fzn_geost_smallest_bb(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset, array[int] of set of int: shape,
  array[int, int] of var int: xs, array[int] of var int: kind, array[int] of var int: lower_bound,
  array[int] of var int: upper_bound
) =
  fzn_geost_bb(k, rect_size, rect_offset, shape, xs, kind, lower_bound, upper_bound) /\
  forall(j in index_set(lower_bound), is_lower in [true, false])(
    exists(o in index_set(kind), s in dom(kind[o]) intersect index_set(shape), r in shape[s])(
      kind[o] = s /\
      if is_lower then xs[o, j] + rect_offset[r, j] <= lower_bound[j]
      else xs[o, j] + rect_offset[r, j] + rect_size[r, j] >= upper_bound[j]
      endif
    )
  );
