include "global_cardinality.mzn";

/** Deprecated: use `global_cardinality`. */
predicate global_cardinality_low_up(
  array[$X] of var int: x, array[$Y] of int: cover, array[$Y] of int: lower_bound, array[$Y] of int: upper_bound
) =
  global_cardinality(x, cover, lower_bound, upper_bound);
