include "fzn_knapsack.mzn";

/** Taking `xs[i]` of each item gives `total_weight` and `total_profit`. No amount, weight or profit is negative. */
predicate knapsack(
  array[$$I] of int: weight, array[$$I] of int: profit, array[$$I] of var int: xs, var int: total_weight,
  var int: total_profit
) =
  assert(index_set(weight) = index_set(profit) /\ index_set(weight) = index_set(xs),
    "knapsack: `weight`, `profit` and `xs` must have the same index set") /\
  assert(forall(i in index_set(xs))(weight[i] >= 0 /\ profit[i] >= 0), "knapsack: no weight or profit may be negative",
    fzn_knapsack(weight, profit, xs, total_weight, total_profit));
