% Of each pair of tasks, one is absent or one ends before the other starts.

predicate fzn_disjunctive_strict_opt_decomp(array[int] of var opt int: s, array[int] of var int: d) =
  forall(i, j in index_set(s) where i < j)(
    absent(s[i]) \/ absent(s[j]) \/ deopt(s[i]) + d[i] <= deopt(s[j]) \/ deopt(s[j]) + d[j] <= deopt(s[i])
  );
