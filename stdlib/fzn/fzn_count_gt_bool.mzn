% `n` is greater than a sum of equality tests.

predicate fzn_count_gt_bool(array[int] of var bool: xs, var bool: value, var int: n) =
  n > sum(x in xs)(bool2int(x = value));
