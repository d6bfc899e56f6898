% Following an array of successors, for circuits that may not hold.

% The nodes that `next` leads through from `start`, for as many steps as there are nodes. A successor that is no node
% is replaced by the nearest one, so that the walk is always defined.
function array[int] of var int: mzn_walk(array[int] of var int: next, var int: start) :: promise_total =
  let {
    set of int: nodes = index_set(next);
    array[nodes] of var int: safe = array1d(nodes, [max(min(nodes), min(max(nodes), node)) | node in next]);
    array[0..length(next)] of var nodes: walk;
    constraint walk[0] = start /\ forall(k in 1..length(next))(walk[k] = safe[walk[k - 1]]);
  } in walk;
