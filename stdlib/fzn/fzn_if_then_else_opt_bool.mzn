% `y` is the element of `x` at the first condition that holds.

predicate fzn_if_then_else_opt_bool(array[int] of var bool: c, array[int] of opt bool: x, var opt bool: y) =
  if_then_else(c, x, y);
