include "fzn_value_precede_chain_int.mzn";
include "fzn_value_precede_chain_int_opt.mzn";
include "fzn_value_precede_chain_set.mzn";

% Models count on this file to bring these too.
include "seq_precede_chain.mzn";
include "value_precede.mzn";

/** `value_precede` holds for each value of `order` and the next. */
predicate value_precede_chain(array[$$X] of $$E: order, array[$$Y] of var $$E: xs) =
  fzn_value_precede_chain_int(array1d(order), array1d(xs));

predicate value_precede_chain(array[$$X] of $$E: order, array[$$Y] of var opt $$E: xs) =
  fzn_value_precede_chain_int_opt(array1d(order), array1d(xs));

predicate value_precede_chain(array[$$X] of $$E: order, array[$$Y] of var set of $$E: xs) =
  fzn_value_precede_chain_set(array1d(order), array1d(xs));
