include "fzn_value_precede_chain_int.mzn";

/** Deprecated: use `value_precede_chain`. */
predicate value_precede_chain_int(array[int] of int: c, array[int] of var int: x) =
  fzn_value_precede_chain_int(array1d(c), array1d(x));
