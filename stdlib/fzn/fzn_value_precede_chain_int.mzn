% Replaces each value by its place in the order, which leaves a chain of linear size. A repeated value has no one place.

include "fzn_seq_precede_chain_int.mzn";
include "fzn_value_precede_int.mzn";

predicate fzn_value_precede_chain_int(array[int] of int: order, array[int] of var int: xs) =
  let { array[int] of int: values = array1d(order); int: n = length(order) } in
    if n <= 1 \/ length(xs) = 0 then true
    elseif forall(i in 2..n)(values[i] = values[i - 1] + 1) /\ forall(x in xs)(ub(x) <= values[n]) then
      fzn_seq_precede_chain_int([x - values[1] + 1 | x in xs])
    elseif n > 2 /\ card(array2set(values)) = n /\ mzn_is_narrow(xs) then
      let {
        array[int] of int: place = [value: sum(i in 1..n where values[i] = value)(i) | value in dom_bounds_array(xs)];
      } in fzn_seq_precede_chain_int([place[x] | x in xs])
    else forall(i in 2..n)(fzn_value_precede_int(values[i - 1], values[i], xs))
    endif;

% Whether a look-up over all the values of `xs` is short.
test mzn_is_narrow(array[int] of var int: xs) =
  if forall(x in xs)(has_bounds(x)) then ub_array(xs) - lb_array(xs) < 1000 else false endif;
