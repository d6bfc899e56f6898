% One clause of equalities.

predicate fzn_member_float(array[int] of var float: x, var float: y) = exists(item in x)(item = y);
