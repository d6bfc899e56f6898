% Gives the bounds their machines' numbers back.

include "fzn_cumulatives_decomp.mzn";

predicate fzn_cumulatives(
  array[int] of var int: start, array[int] of var int: duration, array[int] of var int: resource,
  array[int] of var int: machine, array[int] of var int: bound, bool: is_upper_bound, int: min_machine
) =
  fzn_cumulatives_decomp(start, duration, resource, machine,
    array1d(min_machine..min_machine + length(bound) - 1, bound), is_upper_bound);
