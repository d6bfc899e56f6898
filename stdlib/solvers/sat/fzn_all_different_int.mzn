% Native: the encoder gives each value one at-most-one constraint.

predicate fzn_all_different_int(array[int] of var int: xs);
