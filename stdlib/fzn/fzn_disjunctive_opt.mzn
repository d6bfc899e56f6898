% An absent task takes no time.

include "fzn_disjunctive.mzn";
include "mzn_scheduling.mzn";

predicate fzn_disjunctive_opt(array[int] of var opt int: start, array[int] of var int: duration) =
  fzn_disjunctive(mzn_start_times(start), mzn_if_present(start, duration));
