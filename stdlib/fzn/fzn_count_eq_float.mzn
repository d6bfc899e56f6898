% `n` equals a sum of equality tests.

predicate fzn_count_eq_float(array[int] of var float: xs, var float: value, var int: n) =
  n = sum(x in xs)(bool2int(x = value));
