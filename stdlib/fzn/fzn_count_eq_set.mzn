% `n` equals a sum of equality tests.

predicate fzn_count_eq_set(array[int] of var set of int: xs, var set of int: value, var int: n) =
  n = sum(x in xs)(bool2int(x = value));
