% Bounds a sum of equality tests.

predicate fzn_at_least_int(int: n, array[int] of var int: xs, int: value) = sum(x in xs)(bool2int(x = value)) >= n;
