include "fzn_increasing_bool.mzn";
include "fzn_increasing_float.mzn";
include "fzn_increasing_float_opt.mzn";
include "fzn_increasing_int.mzn";
include "fzn_increasing_int_opt.mzn";
include "fzn_increasing_set.mzn";

/** The elements of `xs` never decrease. Absent elements are passed over. */
predicate increasing(array[$X] of var bool: xs) = fzn_increasing_bool(array1d(xs));

predicate increasing(array[$X] of var float: xs) = fzn_increasing_float(array1d(xs));

predicate increasing(array[$X] of var opt float: xs) = fzn_increasing_float_opt(array1d(xs));

predicate increasing(array[$X] of var $$E: xs) = fzn_increasing_int(array1d(xs));

predicate increasing(array[$X] of var opt $$E: xs) = fzn_increasing_int_opt(array1d(xs));

predicate increasing(array[$X] of var set of $$E: xs) = fzn_increasing_set(array1d(xs));
