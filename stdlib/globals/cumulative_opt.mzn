% `cumulative` for optional variables.

include "fzn_cumulative_opt.mzn";
include "mzn_scheduling.mzn";

predicate cumulative(
  array[$$E] of var opt int: start, array[$$E] of var int: duration, array[$$E] of var int: resource, var int: capacity
) =
  mzn_check_resource_tasks(start, duration, resource) /\
  fzn_cumulative_opt(array1d(start), array1d(duration), array1d(resource), capacity);
