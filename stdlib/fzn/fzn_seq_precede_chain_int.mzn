% No element exceeds the largest before it by more than 1 (Gange and Stuckey, "Sequential precede chain for value
% symmetry elimination", 2018).

function array[int] of var int: mzn_running_maxima(array[int] of var int: xs) :: promise_total =
  let {
    array[0..length(xs)] of var int: highest;
    constraint highest[0] = 0;
    constraint forall(i in index_set(xs))(highest[i] = max(highest[i - 1], xs[i]));
  } in highest;

predicate fzn_seq_precede_chain_int(array[int] of var int: xs) =
  let {
    array[int] of var int: items = array1d(xs);
    array[int] of var int: highest = mzn_running_maxima([items[i] | i in 1..length(xs) - 1]);
  } in forall(i in index_set(items))(items[i] <= highest[i - 1] + 1);
