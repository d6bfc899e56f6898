include "disjunctive.mzn";
include "fzn_cumulative.mzn";
include "mzn_scheduling.mzn";

% Models count on this file to bring these too.
include "all_different.mzn";

/**
 * Tasks never use more than `capacity` of a resource at once. Task `i` uses `resource[i]` from `start[i]` for
 * `duration[i]`. No duration or use may be negative. A task whose start is absent does not run.
 */
predicate cumulative(
  array[$$E] of var int: start, array[$$E] of var int: duration, array[$$E] of var int: resource, var int: capacity
) =
  mzn_check_resource_tasks(start, duration, resource) /\
  let {
    any: tasks = [i | i in index_set(start) where ub(duration[i]) > 0 /\ ub(resource[i]) > 0];
    array[int] of var int: starts = [start[i] | i in tasks];
    array[int] of var int: durations = [duration[i] | i in tasks];
    array[int] of var int: uses = [resource[i] | i in tasks];
    array[int] of int: least = sort([lb(use) | use in uses]);
  } in
    (length(start) = 0 \/ capacity >= 0) /\
    if length(tasks) <= 1 then mzn_each_fits(durations, uses, capacity)
    elseif least[1] > 0 /\ least[1] + least[2] > ub(capacity) then
      % No two tasks fit side by side.
      mzn_each_fits(durations, uses, capacity) /\ disjunctive(starts, durations)
    else fzn_cumulative(starts, durations, uses, capacity)
    endif;

predicate mzn_each_fits(array[int] of var int: duration, array[int] of var int: resource, var int: capacity) =
  forall(i in index_set(duration))(duration[i] = 0 \/ resource[i] <= capacity);
