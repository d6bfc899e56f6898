% Running values of an array. Each result is indexed from 0, for the empty prefix, and is defined in any context.

% Whether all of the first `i` conditions hold.
function array[int] of var bool: mzn_prefix_all(array[int] of var bool: conditions) :: promise_total =
  let {
    array[int] of var bool: items = array1d(conditions);
    array[0..length(items)] of var bool: holds;
    constraint holds[0];
    constraint forall(i in index_set(items))(holds[i] <-> holds[i - 1] /\ items[i]);
  } in holds;

% Whether any of the first `i` conditions holds.
function array[int] of var bool: mzn_prefix_any(array[int] of var bool: conditions) =
  array1d(0..length(conditions), [not none | none in mzn_prefix_all([not condition | condition in conditions])]);

% The sum of the first `i` elements.
function array[int] of var int: mzn_prefix_sums(array[int] of var int: xs) :: promise_total =
  let {
    array[int] of var int: items = array1d(xs);
    array[0..length(items)] of var int: sums;
    constraint sums[0] = 0;
    constraint forall(i in index_set(items))(sums[i] = sums[i - 1] + items[i]);
  } in sums;
