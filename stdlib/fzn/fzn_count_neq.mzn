% `n` differs from a sum of equality tests.

predicate fzn_count_neq(array[int] of var int: xs, var int: value, var int: n) = n != sum(x in xs)(bool2int(x = value));
