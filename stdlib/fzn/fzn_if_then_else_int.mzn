% `y` is the element of `x` at the first condition that holds.

predicate fzn_if_then_else_int(array[int] of var bool: c, array[int] of int: x, var int: y) =
  if_then_else(c, x, y);
