% Each job is a sequence of steps, each on its own machine.
% Finish all jobs as early as possible.
include "disjunctive.mzn";

int: jobs;
int: machines;
set of int: Job = 1..jobs;
set of int: Step = 1..machines;
array [Job, Step] of 1..machines: machine :: output;
array [Job, Step] of int: duration :: output;

int: horizon = sum(duration);
array [Job, Step] of var 0..horizon: start;
var 0..horizon: makespan;

constraint forall(job in Job, step in Step)(
  start[job, step] + duration[job, step] <=
    if step < machines then start[job, step + 1] else makespan endif
);

constraint forall(m in 1..machines)(
  disjunctive(
    [start[j, s] | j in Job, s in Step where machine[j, s] = m],
    [duration[j, s] | j in Job, s in Step where machine[j, s] = m]
  )
);

solve minimize makespan;

output ["start =\n", show2d(start), "\nmakespan \(makespan)\n"];
