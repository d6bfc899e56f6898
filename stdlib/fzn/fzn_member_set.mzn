% One clause of equalities.

predicate fzn_member_set(array[int] of var set of int: x, var set of int: y) = exists(item in x)(item = y);
