include "fzn_global_cardinality.mzn";
include "fzn_global_cardinality_low_up.mzn";
include "fzn_global_cardinality_low_up_opt.mzn";
include "fzn_global_cardinality_low_up_set.mzn";
include "fzn_global_cardinality_opt.mzn";
include "fzn_global_cardinality_set.mzn";

% Models count on this file to bring these too.
include "count.mzn";

/**
 * Each value `cover[i]` occurs in `xs` exactly `count[i]` times, or from `lower_bound[i]` to `upper_bound[i]` times.
 * Other values are free. In an array of sets, a value occurs once for each set that has it. The function gives the
 * counts.
 */
predicate global_cardinality(array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int: count) =
  assert(index_sets_agree(cover, count), "global_cardinality: `cover` and `count` must have the same index sets",
    fzn_global_cardinality(array1d(xs), array1d(cover), array1d(count)));

predicate global_cardinality(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int: count) =
  assert(index_sets_agree(cover, count), "global_cardinality: `cover` and `count` must have the same index sets",
    fzn_global_cardinality_opt(array1d(xs), array1d(cover), array1d(count)));

predicate global_cardinality(array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of var int: count) =
  assert(index_sets_agree(cover, count), "global_cardinality: `cover` and `count` must have the same index sets",
    fzn_global_cardinality_set(array1d(xs), array1d(cover), array1d(count)));

predicate global_cardinality(
  array[$X] of var $$E: xs, array[$Y] of $$E: cover, array[$Y] of int: lower_bound, array[$Y] of int: upper_bound
) =
  assert(index_sets_agree(cover, lower_bound) /\ index_sets_agree(cover, upper_bound),
    "global_cardinality: `cover` and its bounds must have the same index sets",
    fzn_global_cardinality_low_up(array1d(xs), array1d(cover), array1d(lower_bound),
      array1d(upper_bound)));

predicate global_cardinality(
  array[$X] of var opt $$E: xs, array[$Y] of $$E: cover, array[$Y] of int: lower_bound, array[$Y] of int: upper_bound
) =
  assert(index_sets_agree(cover, lower_bound) /\ index_sets_agree(cover, upper_bound),
    "global_cardinality: `cover` and its bounds must have the same index sets",
    fzn_global_cardinality_low_up_opt(array1d(xs), array1d(cover), array1d(lower_bound),
      array1d(upper_bound)));

predicate global_cardinality(
  array[$X] of var set of $$E: xs, array[$Y] of $$E: cover, array[$Y] of int: lower_bound, array[$Y] of int: upper_bound
) =
  assert(index_sets_agree(cover, lower_bound) /\ index_sets_agree(cover, upper_bound),
    "global_cardinality: `cover` and its bounds must have the same index sets",
    fzn_global_cardinality_low_up_set(array1d(xs), array1d(cover), array1d(lower_bound),
      array1d(upper_bound)));
