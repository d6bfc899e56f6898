include "fzn_all_different_int.mzn";
include "fzn_all_different_int_opt.mzn";
include "fzn_all_different_set.mzn";
include "fzn_alldifferent_except.mzn";
include "fzn_alldifferent_except_0.mzn";

% Models count on this file to bring these too.
include "all_different_except.mzn";
include "all_different_except_0.mzn";
include "count.mzn";
include "global_cardinality_low_up.mzn";

/** The elements of `xs` differ from each other. Values in `except`, and absent elements, may repeat. */
predicate all_different(array[$X] of var $$E: xs, set of $$E: except = {}) =
  if length(xs) <= 1 then true
  elseif except = {} then fzn_all_different_int(array1d(xs))
  elseif except = {0} then fzn_alldifferent_except_0(array1d(xs))
  else fzn_alldifferent_except(array1d(xs), except)
  endif;

predicate all_different(array[$X] of var set of $$E: xs) = fzn_all_different_set(array1d(xs));

predicate all_different(array[$X] of var opt $$E: xs) = fzn_all_different_int_opt(array1d(xs));

/** Another name for `all_different`. */
predicate alldifferent(array[$X] of var $$E: xs, set of $$E: except = {}) = all_different(xs, except);

predicate alldifferent(array[$X] of var set of $$E: xs) = all_different(xs);

predicate alldifferent(array[$X] of var opt $$E: xs) = all_different(xs);
