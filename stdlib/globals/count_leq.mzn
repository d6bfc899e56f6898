include "fzn_count_leq.mzn";
include "fzn_count_leq_bool.mzn";
include "fzn_count_leq_bool_par.mzn";
include "fzn_count_leq_float.mzn";
include "fzn_count_leq_float_par.mzn";
include "fzn_count_leq_par.mzn";
include "fzn_count_leq_set.mzn";
include "fzn_count_leq_set_par.mzn";

/** `n` is at most the number of elements of `xs` that equal `value`. */
predicate count_leq(array[$X] of var $$E: xs, var $$E: value, var int: n) = fzn_count_leq(array1d(xs), value, n);

predicate count_leq(array[$X] of var bool: xs, var bool: value, var int: n) = fzn_count_leq_bool(array1d(xs), value, n);

predicate count_leq(array[$X] of var float: xs, var float: value, var int: n) =
  fzn_count_leq_float(array1d(xs), value, n);

predicate count_leq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n) =
  fzn_count_leq_set(array1d(xs), value, n);

predicate count_leq(array[$X] of var opt $$E: xs, var $$E: value, var int: n) = n <= sum(x in xs)(bool2int(x = value));

predicate count_leq(array[$X] of var $$E: xs, $$E: value, int: n) = fzn_count_leq_par(array1d(xs), value, n);

predicate count_leq(array[$X] of var bool: xs, bool: value, int: n) = fzn_count_leq_bool_par(array1d(xs), value, n);

predicate count_leq(array[$X] of var float: xs, float: value, int: n) = fzn_count_leq_float_par(array1d(xs), value, n);

predicate count_leq(array[$X] of var set of $$E: xs, set of $$E: value, int: n) =
  fzn_count_leq_set_par(array1d(xs), value, n);
