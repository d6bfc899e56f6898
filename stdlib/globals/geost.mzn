include "fzn_geost.mzn";
include "fzn_geost_bb.mzn";
include "fzn_geost_nonoverlap_k.mzn";
include "fzn_geost_smallest_bb.mzn";

/**
 * No two objects overlap. Object `o` stands at `xs[o, ..]` and has the shape `kind[o]`. Each `shape` is a set of boxes,
 * and box `r` has the size `rect_size[r, ..]` at `rect_offset[r, ..]` from its object. `k` is the number of dimensions.
 */
predicate geost(
  array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset, array[$$S] of set of $$R: shape,
  array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind
) =
  geost(card(index_set_2of2(rect_size)), rect_size, rect_offset, shape, xs, kind);

predicate geost(
  int: k, array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset, array[$$S] of set of $$R: shape,
  array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind
) =
  mzn_check_geost(k, rect_size, rect_offset, shape, xs, kind) /\ fzn_geost(k, rect_size, rect_offset, shape, xs, kind);

/** As `geost`, and all objects lie in the box from `lower_bound` to `upper_bound`. */
predicate geost_bb(
  array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset, array[$$S] of set of $$R: shape,
  array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind, array[$$K] of var int: lower_bound,
  array[$$K] of var int: upper_bound
) =
  geost_bb(card(index_set_2of2(rect_size)), rect_size, rect_offset, shape, xs, kind, lower_bound, upper_bound);

predicate geost_bb(
  int: k, array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset, array[$$S] of set of $$R: shape,
  array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind, array[$$K] of var int: lower_bound,
  array[$$K] of var int: upper_bound
) =
  mzn_check_geost(k, rect_size, rect_offset, shape, xs, kind) /\
  assert(index_set(lower_bound) = index_set_2of2(rect_size) /\ index_set(upper_bound) = index_set_2of2(rect_size),
    "geost_bb: the bounds must have one element for each dimension",
    fzn_geost_bb(k, rect_size, rect_offset, shape, xs, kind, lower_bound, upper_bound));

/** As `geost_bb`, and an object touches each side of the box. */
predicate geost_smallest_bb(
  array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset, array[$$S] of set of $$R: shape,
  array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind, array[$$K] of var int: lower_bound,
  array[$$K] of var int: upper_bound
) =
  geost_smallest_bb(card(index_set_2of2(rect_size)), rect_size, rect_offset, shape, xs, kind, lower_bound, upper_bound);

predicate geost_smallest_bb(
  int: k, array[$$R, $$K] of int: rect_size, array[$$R, $$K] of int: rect_offset, array[$$S] of set of $$R: shape,
  array[$$O, $$K] of var int: xs, array[$$O] of var $$S: kind, array[$$K] of var int: lower_bound,
  array[$$K] of var int: upper_bound
) =
  mzn_check_geost(k, rect_size, rect_offset, shape, xs, kind) /\
  assert(index_set(lower_bound) = index_set_2of2(rect_size) /\ index_set(upper_bound) = index_set_2of2(rect_size),
    "geost_smallest_bb: the bounds must have one element for each dimension",
    fzn_geost_smallest_bb(k, rect_size, rect_offset, shape, xs, kind, lower_bound, upper_bound));

/** The box of size `w1` at `x1` does not overlap the box of size `w2` at `x2`. */
predicate geost_nonoverlap_k(
  array[$$K] of var int: x1, array[$$K] of int: w1, array[$$K] of var int: x2, array[$$K] of int: w2
) =
  assert(index_set(x1) = index_set(w1) /\ index_set(x1) = index_set(x2) /\ index_set(x1) = index_set(w2),
    "geost_nonoverlap_k: all arguments must have the same index set", fzn_geost_nonoverlap_k(x1, w1, x2, w2));

test geost_nonoverlap_k(array[$$K] of int: x1, array[$$K] of int: w1, array[$$K] of int: x2, array[$$K] of int: w2) =
  exists(k in index_set(x1))(x1[k] + w1[k] <= x2[k] \/ x2[k] + w2[k] <= x1[k]);

test mzn_check_geost(
  int: k, array[int, int] of int: rect_size, array[int, int] of int: rect_offset, array[int] of set of int: shape,
  array[int, int] of var int: xs, array[int] of var int: kind
) =
  assert(index_sets_agree(rect_size, rect_offset),
    "geost: `rect_size` and `rect_offset` must have the same index sets") /\
  assert(card(index_set_2of2(rect_size)) = k /\ (length(xs) = 0 \/ index_set_2of2(xs) = index_set_2of2(rect_size)),
    "geost: `rect_size` and `xs` must have the same \(k) columns") /\
  assert(index_set_1of2(xs) = index_set(kind), "geost: `xs` must have one row for each element of `kind`") /\
  assert(array_union(shape) subset index_set_1of2(rect_size), "geost: each shape must be a set of rows of `rect_size`");
