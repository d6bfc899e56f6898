% The use of a machine changes only where one of its tasks starts or ends, so it is bounded at those times. An end needs
% no check if it can only move the use away from the bound.

include "mzn_scheduling.mzn";

predicate fzn_cumulatives_decomp(
  array[int] of var int: start, array[int] of var int: duration, array[int] of var int: resource,
  array[int] of var int: machine, array[int] of var int: bound, bool: is_upper_bound
) =
  let { set of int: tasks = index_set(start); int: sign = if is_upper_bound then 1 else -1 endif } in
    forall(j in tasks)(
      machine[j] in index_set(bound) /\ duration[j] >= 0 /\
      let { var int: limit = bound[machine[j]] } in
        forall(time in [start[j]] ++ [start[j] + duration[j] | _ in 1..1 where lb(sign * resource[j]) < 0])(
          let {
            array[int] of var bool: runs =
              [i: fzn_cumulatives_task_at(start[i], duration[i], machine[i], time, machine[j]) | i in tasks];
          } in exists(runs) -> sign * sum(i in tasks)(resource[i] * bool2int(runs[i])) <= sign * limit
        )
    );

% Whether a task runs on a machine at a time.
predicate fzn_cumulatives_task_at(var int: si, var int: di, var int: mi, var int: at, var int: mach) =
  mi = mach /\ mzn_runs_at(si, di, at);
