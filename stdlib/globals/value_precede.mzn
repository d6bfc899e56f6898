include "fzn_value_precede_int.mzn";
include "fzn_value_precede_int_opt.mzn";
include "fzn_value_precede_set.mzn";

/**
 * If `after` occurs in `xs`, then `before` occurs earlier. In an array of sets, only the sets that have one of the two
 * values and not the other count.
 */
predicate value_precede($$E: before, $$E: after, array[$$X] of var $$E: xs) =
  fzn_value_precede_int(before, after, array1d(xs));

predicate value_precede($$E: before, $$E: after, array[$$X] of var opt $$E: xs) =
  fzn_value_precede_int_opt(before, after, array1d(xs));

predicate value_precede($$E: before, $$E: after, array[$$X] of var set of $$E: xs) =
  fzn_value_precede_set(before, after, array1d(xs));
