% A sum of membership tests.

predicate fzn_among(var int: n, array[int] of var int: xs, set of int: values) =
  n = sum(x in xs)(bool2int(x in values));
