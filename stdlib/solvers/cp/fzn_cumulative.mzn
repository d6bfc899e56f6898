% Native: time-tabling, and edge finding among the tasks of which no two fit side by side.

predicate fzn_cumulative(
  array[int] of var int: start, array[int] of var int: duration, array[int] of var int: resource, var int: capacity
);
