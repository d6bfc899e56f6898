% `b` is whether the branch at the first condition that holds is defined.

predicate fzn_if_then_else_partiality(array[int] of var bool: c, array[int] of var bool: def, var bool: b) =
  if_then_else_partiality(c, def, b);
