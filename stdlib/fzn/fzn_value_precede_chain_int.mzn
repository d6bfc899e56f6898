% Replaces each value by its place in the order, which leaves a chain of linear size. A repeated value has no one place.

include "fzn_seq_precede_chain_int.mzn";
include "fzn_value_precede_int.mzn";

predicate fzn_value_precede_chain_int(array[int] of int: order, array[int] of var int: xs) =
  let { array[int] of int: values = array1d(order); int: n = length(order) } in
    if n <= 1 then true
    elseif forall(i in 2..n)(values[i] = values[i - 1] + 1) /\ forall(x in xs)(ub(x) <= values[n]) then
      fzn_seq_precede_chain_int([x - values[1] + 1 | x in xs])
    elseif n > 2 /\ card(array2set(values)) = n /\ forall(x in xs)(dom(x) subset min(values) - n..max(values) + n) /\
      max(values) - min(values) <= 4 * n
    then
      let {
        array[int] of int: place =
          [value: sum(i in 1..n where values[i] = value)(i) | value in min(values) - n..max(values) + n];
      } in fzn_seq_precede_chain_int([place[x] | x in xs])
    else forall(i in 2..n)(fzn_value_precede_int(values[i - 1], values[i], xs))
    endif;
