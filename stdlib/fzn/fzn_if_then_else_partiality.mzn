% `b` is whether the branch at the first condition that holds is defined.

include "mzn_branches.mzn";

predicate fzn_if_then_else_partiality(array[int] of var bool: c, array[int] of var bool: def, var bool: b) =
  mzn_branch_result(c, def, b);
