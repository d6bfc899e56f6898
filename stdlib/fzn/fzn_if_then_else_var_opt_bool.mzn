% `y` is the element of `x` at the first condition that holds.

include "mzn_branches.mzn";

predicate fzn_if_then_else_var_opt_bool(array[int] of var bool: c, array[int] of var opt bool: x, var opt bool: y) =
  mzn_branch_result(c, x, y);
