include "fzn_count_neq.mzn";
include "fzn_count_neq_bool.mzn";
include "fzn_count_neq_bool_par.mzn";
include "fzn_count_neq_float.mzn";
include "fzn_count_neq_float_par.mzn";
include "fzn_count_neq_par.mzn";
include "fzn_count_neq_set.mzn";
include "fzn_count_neq_set_par.mzn";

/** `n` differs from the number of elements of `xs` that equal `value`. */
predicate count_neq(array[$X] of var $$E: xs, var $$E: value, var int: n) = fzn_count_neq(array1d(xs), value, n);

predicate count_neq(array[$X] of var bool: xs, var bool: value, var int: n) = fzn_count_neq_bool(array1d(xs), value, n);

predicate count_neq(array[$X] of var float: xs, var float: value, var int: n) =
  fzn_count_neq_float(array1d(xs), value, n);

predicate count_neq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n) =
  fzn_count_neq_set(array1d(xs), value, n);

predicate count_neq(array[$X] of var opt $$E: xs, var $$E: value, var int: n) = n != sum(x in xs)(bool2int(x = value));

predicate count_neq(array[$X] of var $$E: xs, $$E: value, int: n) = fzn_count_neq_par(array1d(xs), value, n);

predicate count_neq(array[$X] of var bool: xs, bool: value, int: n) = fzn_count_neq_bool_par(array1d(xs), value, n);

predicate count_neq(array[$X] of var float: xs, float: value, int: n) = fzn_count_neq_float_par(array1d(xs), value, n);

predicate count_neq(array[$X] of var set of $$E: xs, set of $$E: value, int: n) =
  fzn_count_neq_set_par(array1d(xs), value, n);
