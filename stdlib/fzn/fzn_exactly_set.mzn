% Bounds a sum of equality tests.

predicate fzn_exactly_set(int: n, array[int] of var set of int: xs, set of int: value) =
  sum(x in xs)(bool2int(x = value)) = n;
