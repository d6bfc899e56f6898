% `y` is the element of `x` at the first condition that holds.

include "mzn_branches.mzn";

predicate fzn_if_then_else_opt_float(array[int] of var bool: c, array[int] of opt float: x, var opt float: y) =
  mzn_branch_result(c, x, y);
