% `y` is the element of `x` at the first condition that holds.

predicate fzn_if_then_else_set(array[int] of var bool: c, array[int] of set of int: x, var set of int: y) =
  if_then_else(c, x, y);
