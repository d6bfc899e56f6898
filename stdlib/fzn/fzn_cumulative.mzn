% The two decompositions of Schutt et al., "Why cumulative decomposition is not as bad as it sounds", 2009. The one by
% time propagates as a timetable does, and is used unless the horizon is long for the number of tasks.

include "mzn_scheduling.mzn";

predicate fzn_cumulative(
  array[int] of var int: start, array[int] of var int: duration, array[int] of var int: resource, var int: capacity
) =
  if length(start) = 0 then true
  elseif forall(i in index_set(start))(has_bounds(start[i]) /\ has_bounds(duration[i])) then
    if ub_array(start) + ub_array(duration) - lb_array(start) <= min(5000, 50 * length(start)) then
      fzn_cumulative_time(start, duration, resource, capacity)
    else fzn_cumulative_task(start, duration, resource, capacity)
    endif
  else fzn_cumulative_task(start, duration, resource, capacity)
  endif;

% Bounds the use at each time.
predicate fzn_cumulative_time(
  array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: b
) =
  let { set of int: tasks = index_set(s) } in
    forall(i in tasks)(b >= 0) /\
    forall(time in array_union([lb(s[i])..ub(s[i]) | i in tasks]))(
      sum(i in tasks where lb(s[i]) <= time /\ time < ub(s[i]) + ub(d[i]))(
        r[i] * bool2int(mzn_runs_at(s[i], d[i], time))
      ) <= b
    );

% Bounds the use at the start of each task, since it rises nowhere else.
predicate fzn_cumulative_task(
  array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: b
) =
  forall(j in index_set(s))(
    r[j] * bool2int(d[j] > 0) + sum(i in index_set(s) where i != j)(r[i] * bool2int(mzn_runs_at(s[i], d[i], s[j]))) <= b
  );
