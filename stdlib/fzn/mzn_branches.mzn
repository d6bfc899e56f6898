% What the predicates for conditionals share: which branch is taken.

include "mzn_prefixes.mzn";

% Whether each condition is the first that holds.
function array[int] of var bool: mzn_taken_branches(array[int] of var bool: conditions) =
  let {
    array[int] of var bool: items = array1d(conditions);
    array[int] of var bool: earlier = mzn_prefix_any(items);
  } in array1d(index_set(conditions), [items[i] /\ not earlier[i - 1] | i in index_set(items)]);

% `result` equals the value of the branch taken.
predicate mzn_branch_result(array[int] of var bool: conditions, array[int] of any $T: values, any $U: result) =
  let { array[int] of var bool: taken = mzn_taken_branches(conditions) } in
    forall(i in index_set(conditions))(taken[i] -> result = values[i]);
