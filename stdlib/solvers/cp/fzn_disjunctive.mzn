% Native: a literal for the order of each pair, and edge finding.

predicate fzn_disjunctive(array[int] of var int: start, array[int] of var int: duration);
