include "fzn_member_bool.mzn";
include "fzn_member_float.mzn";
include "fzn_member_int.mzn";
include "fzn_member_set.mzn";
include "fzn_set_member.mzn";

/** `y` is one of the elements of `x`. */
predicate member(array[$X] of var bool: x, var bool: y) = fzn_member_bool(array1d(x), y);

predicate member(array[$X] of var float: x, var float: y) = fzn_member_float(array1d(x), y);

predicate member(array[$X] of var $$E: x, var $$E: y) = fzn_member_int(array1d(x), y);

predicate member(array[$X] of var set of $$E: x, var set of $$E: y) = fzn_member_set(array1d(x), y);

predicate member(var set of $$E: x, var $$E: y) = fzn_set_member(x, y);
