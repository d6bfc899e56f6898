% Bounds a sum of equality tests.

predicate fzn_at_most_int(int: n, array[int] of var int: xs, int: value) = sum(x in xs)(bool2int(x = value)) <= n;
