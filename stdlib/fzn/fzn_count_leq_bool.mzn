% `n` is at most a sum of equality tests.

predicate fzn_count_leq_bool(array[int] of var bool: xs, var bool: value, var int: n) =
  n <= sum(x in xs)(bool2int(x = value));
