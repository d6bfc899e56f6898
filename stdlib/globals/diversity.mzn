% Annotations for tools that look for several solutions unlike each other, and the distances that they can name.

/**
 * Solutions should differ in `xs`, as measured by the function named `distance_metric`. The distance may be given
 * limits, and a `weight` among the others.
 */
annotation diverse_pairwise(array[int] of var int: xs, string: distance_metric);

annotation diverse_pairwise(
  array[int] of var int: xs, string: distance_metric, int: min_dist, int: max_dist, int: weight
);

annotation diverse_pairwise(array[int] of var float: xs, string: distance_metric);

annotation diverse_pairwise(
  array[int] of var float: xs, string: distance_metric, float: min_dist, float: max_dist, float: weight
);

function ann: diverse_pairwise(array[$T] of var int: xs, string: distance_metric) =
  diverse_pairwise(array1d(xs), distance_metric);

function ann: diverse_pairwise(array[$T] of var float: xs, string: distance_metric) =
  diverse_pairwise(array1d(xs), distance_metric);

function ann: diverse_pairwise(
  array[$T] of var int: xs, string: distance_metric, int: min_dist, int: max_dist, int: weight
) =
  diverse_pairwise(array1d(xs), distance_metric, min_dist, max_dist, weight);

function ann: diverse_pairwise(
  array[$T] of var float: xs, string: distance_metric, float: min_dist, float: max_dist, float: weight
) =
  diverse_pairwise(array1d(xs), distance_metric, min_dist, max_dist, weight);

/** Names the function that joins the distances to all earlier solutions into one. */
annotation diversity_aggregator(string);

/** Names the function that joins the distances of several `diverse_pairwise` annotations into one. */
annotation diversity_combinator(string);

/** Asks for `k` solutions, one after another, each within the fraction `gap` of the optimum. */
annotation diversity_incremental(int: k, float: gap);

/** The number of positions at which `xs` and `ys` differ. */
function int: hamming_distance(array[$A] of opt $T: xs, array[$A] of opt $T: ys) =
  assert(index_sets_agree(xs, ys), "hamming_distance: `xs` and `ys` must have the same index sets",
    sum(i in 1..length(xs))(bool2int(array1d(xs)[i] != array1d(ys)[i])));

function var int: hamming_distance(array[$A] of var opt $T: xs, array[$A] of var opt $T: ys) =
  assert(index_sets_agree(xs, ys), "hamming_distance: `xs` and `ys` must have the same index sets",
    sum(i in 1..length(xs))(bool2int(array1d(xs)[i] != array1d(ys)[i])));

/** The sum of the absolute differences between `xs` and `ys`. */
function int: manhattan_distance(array[$A] of $$T: xs, array[$A] of $$T: ys) =
  assert(index_sets_agree(xs, ys), "manhattan_distance: `xs` and `ys` must have the same index sets",
    sum(i in 1..length(xs))(abs(array1d(xs)[i] - array1d(ys)[i])));

function var int: manhattan_distance(array[$A] of var $$T: xs, array[$A] of var $$T: ys) =
  assert(index_sets_agree(xs, ys), "manhattan_distance: `xs` and `ys` must have the same index sets",
    sum(i in 1..length(xs))(abs(array1d(xs)[i] - array1d(ys)[i])));

function float: manhattan_distance(array[$A] of float: xs, array[$A] of float: ys) =
  assert(index_sets_agree(xs, ys), "manhattan_distance: `xs` and `ys` must have the same index sets",
    sum(i in 1..length(xs))(abs(array1d(xs)[i] - array1d(ys)[i])));

function var float: manhattan_distance(array[$A] of var float: xs, array[$A] of var float: ys) =
  assert(index_sets_agree(xs, ys), "manhattan_distance: `xs` and `ys` must have the same index sets",
    sum(i in 1..length(xs))(abs(array1d(xs)[i] - array1d(ys)[i])));
