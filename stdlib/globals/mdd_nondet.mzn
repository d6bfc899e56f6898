include "fzn_mdd_nondet.mzn";
include "mzn_automaton_checks.mzn";

/** As `mdd`, but the edges that leave a node may have values in common. */
predicate mdd_nondet(
  array[int] of var int: xs, int: N, array[int] of int: level, int: E, array[int] of int: from,
  array[int] of set of int: label, array[int] of int: to
) =
  mzn_check_diagram("mdd_nondet", length(xs), N, level, E, from, label, to) /\
  fzn_mdd_nondet(xs, N, level, E, from, label, to);
