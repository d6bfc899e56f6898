% `n` is at most a sum of equality tests.

predicate fzn_count_leq_float(array[int] of var float: xs, var float: value, var int: n) =
  n <= sum(x in xs)(bool2int(x = value));
