% One clause of equalities.

predicate fzn_member_int(array[int] of var int: x, var int: y) = exists(item in x)(item = y);
