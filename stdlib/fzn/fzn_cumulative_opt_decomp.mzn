% An absent task uses none of the resource.

include "fzn_cumulative.mzn";
include "mzn_scheduling.mzn";

predicate fzn_cumulative_opt_decomp(
  array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r, var int: b
) =
  fzn_cumulative(mzn_start_times(s), array1d(d), mzn_if_present(s, r), b);

predicate fzn_cumulative_opt_task(
  array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r, var int: b
) =
  fzn_cumulative_task(mzn_start_times(s), array1d(d), mzn_if_present(s, r), b);

predicate fzn_cumulative_opt_time(
  array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r, var int: b
) =
  fzn_cumulative_time(mzn_start_times(s), array1d(d), mzn_if_present(s, r), b);
