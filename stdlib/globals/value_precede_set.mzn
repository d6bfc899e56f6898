include "fzn_value_precede_set.mzn";

/** Deprecated: use `value_precede`. */
predicate value_precede_set($$E: s, $$E: t, array[int] of var set of $$E: x) = fzn_value_precede_set(s, t, array1d(x));
