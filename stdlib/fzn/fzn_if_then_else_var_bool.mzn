% `y` is the element of `x` at the first condition that holds.

predicate fzn_if_then_else_var_bool(array[int] of var bool: c, array[int] of var bool: x, var bool: y) =
  if_then_else(c, x, y);
