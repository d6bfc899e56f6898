include "fzn_network_flow.mzn";
include "fzn_network_flow_cost.mzn";

/**
 * `flow[e]` runs from node `arcs[e, 1]` to node `arcs[e, 2]`, and each node `n` sends `balance[n]` more than it gets.
 */
predicate network_flow(array[$$E, 1..2] of $$N: arcs, array[$$N] of int: balance, array[$$E] of var int: flow) =
  assert(index_set_1of2(arcs) = index_set(flow), "network_flow: `arcs` must have one row for each element of `flow`",
    fzn_network_flow(arcs, balance, flow));

/** As `network_flow`, and `total_cost` is the sum of each flow times its `weight`. */
predicate network_flow_cost(
  array[$$E, 1..2] of $$N: arcs, array[$$N] of int: balance, array[$$E] of int: weight, array[$$E] of var int: flow,
  var int: total_cost
) =
  assert(index_set_1of2(arcs) = index_set(flow) /\ index_set(weight) = index_set(flow),
    "network_flow_cost: `arcs` and `weight` must have one entry for each element of `flow`",
    fzn_network_flow_cost(arcs, balance, weight, flow, total_cost));
