% `n` is at least a sum of equality tests.

predicate fzn_count_geq_float(array[int] of var float: xs, var float: value, var int: n) =
  n >= sum(x in xs)(bool2int(x = value));
