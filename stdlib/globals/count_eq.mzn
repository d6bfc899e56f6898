include "count_fn.mzn";
include "fzn_count_eq.mzn";
include "fzn_count_eq_bool.mzn";
include "fzn_count_eq_bool_par.mzn";
include "fzn_count_eq_float.mzn";
include "fzn_count_eq_float_par.mzn";
include "fzn_count_eq_par.mzn";
include "fzn_count_eq_set.mzn";
include "fzn_count_eq_set_par.mzn";

/** `n` equals the number of elements of `xs` that equal `value`. */
predicate count_eq(array[$X] of var $$E: xs, var $$E: value, var int: n) = fzn_count_eq(array1d(xs), value, n);

predicate count_eq(array[$X] of var bool: xs, var bool: value, var int: n) = fzn_count_eq_bool(array1d(xs), value, n);

predicate count_eq(array[$X] of var float: xs, var float: value, var int: n) =
  fzn_count_eq_float(array1d(xs), value, n);

predicate count_eq(array[$X] of var set of $$E: xs, var set of $$E: value, var int: n) =
  fzn_count_eq_set(array1d(xs), value, n);

predicate count_eq(array[$X] of var opt $$E: xs, var $$E: value, var int: n) = n = sum(x in xs)(bool2int(x = value));

predicate count_eq(array[$X] of var opt bool: xs, var bool: value, var int: n) = n = sum(x in xs)(bool2int(x = value));

predicate count_eq(array[$X] of var $$E: xs, $$E: value, int: n) = fzn_count_eq_par(array1d(xs), value, n);

predicate count_eq(array[$X] of var bool: xs, bool: value, int: n) = fzn_count_eq_bool_par(array1d(xs), value, n);

predicate count_eq(array[$X] of var float: xs, float: value, int: n) = fzn_count_eq_float_par(array1d(xs), value, n);

predicate count_eq(array[$X] of var set of $$E: xs, set of $$E: value, int: n) =
  fzn_count_eq_set_par(array1d(xs), value, n);

test count_eq(array[$X] of $$E: xs, $$E: value, int: n) = n = count(xs, value);

function var int: count_eq(array[$X] of var opt $$E: xs, var $$E: value) = count(xs, value);

function int: count_eq(array[$X] of opt $$E: xs, $$E: value) = count(xs, value);
