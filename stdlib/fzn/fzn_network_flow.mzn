% One equation for each node.

predicate fzn_network_flow(array[int, 1..2] of int: arcs, array[int] of int: balance, array[int] of var int: flow) =
  forall(n in index_set(balance))(
    sum(e in index_set(flow) where arcs[e, 1] = n)(flow[e]) - sum(e in index_set(flow) where arcs[e, 2] = n)(flow[e]) =
      balance[n]
  );
