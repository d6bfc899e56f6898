% One clause of equalities.

predicate fzn_member_bool(array[int] of var bool: x, var bool: y) = exists(item in x)(item = y);
