include "global_cardinality_closed.mzn";

/** Deprecated: use `global_cardinality_closed`. */
predicate global_cardinality_low_up_closed(
  array[$X] of var int: x, array[$Y] of int: cover, array[$Y] of int: lower_bound, array[$Y] of int: upper_bound
) =
  global_cardinality_closed(x, cover, lower_bound, upper_bound);
