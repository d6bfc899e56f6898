% What the scheduling constraints share.

test mzn_check_resource_tasks(
  array[int] of any $T: start, array[int] of var int: duration, array[int] of var int: resource
) =
  assert(index_set(start) = index_set(duration) /\ index_set(start) = index_set(resource),
    "cumulative: `start`, `duration` and `resource` must have the same index set") /\
  assert(forall(i in index_set(start))(lb(duration[i]) >= 0 /\ lb(resource[i]) >= 0),
    "cumulative: no duration or resource use may be able to be negative");

% Whether a task is running at a time.
predicate mzn_runs_at(var int: start, var int: duration, var int: time) = start <= time /\ time < start + duration;

% The `amounts` of the tasks that are present, and 0 for the others.
function array[int] of var int: mzn_if_present(array[int] of var opt int: start, array[int] of var int: amounts) =
  [amounts[i] * bool2int(occurs(start[i])) | i in index_set(start)];

% The values of the start times, which mean nothing for absent tasks.
function array[int] of var int: mzn_start_times(array[int] of var opt int: start) = [deopt(time) | time in start];
