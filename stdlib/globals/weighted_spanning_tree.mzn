include "fzn_dwst.mzn";
include "fzn_wst.mzn";
include "mzn_graphs.mzn";

% Models count on this file to bring these too.
include "tree.mzn";

/**
 * The chosen edges `es` form a tree over all the nodes, and `weight_bound` is the sum of their weights `w`. The nodes
 * are `1..N`, or else range from the least to the greatest in `from` and `to`.
 */
predicate weighted_spanning_tree(
  array[$$E] of int: from, array[$$E] of int: to, array[$$E] of int: w, array[$$E] of var bool: es,
  var int: weight_bound
) =
  let { int: shift = min(from ++ to) - 1 } in
    weighted_spanning_tree(max(from ++ to) - shift, length(es), [n - shift | n in from], [n - shift | n in to],
      array1d(w), array1d(es), weight_bound);

predicate weighted_spanning_tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, array[int] of var bool: es,
  var int: weight_bound
) =
  mzn_check_sized_graph("weighted_spanning_tree", N, E, from, to, 1..N, es) /\
  mzn_check_weights("weighted_spanning_tree", w, es) /\ fzn_wst(N, E, from, to, w, es, weight_bound);

/** As `weighted_spanning_tree`, and the edges lead away from `root`. */
predicate d_weighted_spanning_tree(
  array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of int: w, var $$N: root, array[$$E] of var bool: es,
  var int: weight_bound
) =
  let { int: shift = min(from ++ to) - 1 } in
    d_weighted_spanning_tree(max(from ++ to) - shift, length(es), [n - shift | n in from], [n - shift | n in to],
      array1d(w), root - shift, array1d(es), weight_bound);

predicate d_weighted_spanning_tree(
  int: N, int: E, array[int] of int: from, array[int] of int: to, array[int] of int: w, var int: root,
  array[int] of var bool: es, var int: weight_bound
) =
  mzn_check_sized_graph("d_weighted_spanning_tree", N, E, from, to, 1..N, es) /\
  mzn_check_weights("d_weighted_spanning_tree", w, es) /\ fzn_dwst(N, E, from, to, w, root, es, weight_bound);
