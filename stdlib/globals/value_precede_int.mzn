include "fzn_value_precede_int.mzn";

/** Deprecated: use `value_precede`. */
predicate value_precede_int($$E: s, $$E: t, array[int] of var $$E: x) = fzn_value_precede_int(s, t, array1d(x));
