include "fzn_cumulatives.mzn";

/**
 * Task `i` runs on `machine[i]` from `start[i]` for `duration[i]`, and uses `resource[i]` of it, which may be negative.
 * Whenever a machine runs a task, the sum of the uses is at most its `upper_bound`, or at least its `lower_bound`: name
 * that argument to choose. The form with `upper` is deprecated.
 */
predicate cumulatives(
  array[$$E] of var int: start, array[$$E] of var int: duration, array[$$E] of var int: resource,
  array[$$E] of var $$M: machine, array[$$M] of var int: upper_bound
) =
  cumulatives_helper(start, duration, resource, machine, upper_bound, true);

predicate cumulatives(
  array[$$E] of var int: start, array[$$E] of var int: duration, array[$$E] of var int: resource,
  array[$$E] of var $$M: machine, array[$$M] of var int: lower_bound
) =
  cumulatives_helper(start, duration, resource, machine, lower_bound, false);

predicate cumulatives(
  array[$$E] of var int: s, array[$$E] of var int: d, array[$$E] of var int: r, array[$$E] of var $$M: m,
  array[$$M] of var int: b, bool: upper
) =
  cumulatives_helper(s, d, r, m, b, upper);

/** `cumulatives`, with the kind of bound as an argument. */
predicate cumulatives_helper(
  array[$$E] of var int: start, array[$$E] of var int: duration, array[$$E] of var int: resource,
  array[$$E] of var $$M: machine, array[$$M] of var int: bound, bool: is_upper_bound
) =
  assert(index_set(start) = index_set(duration) /\ index_set(start) = index_set(resource) /\
    index_set(start) = index_set(machine),
    "cumulatives: `start`, `duration`, `resource` and `machine` must have the same index set",
    if length(start) = 0 then true
    else
      fzn_cumulatives(array1d(start), array1d(duration), array1d(resource), array1d(machine), array1d(bound),
        is_upper_bound, min(index_set(bound)))
    endif);
