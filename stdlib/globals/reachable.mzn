include "fzn_dreachable_enum.mzn";
include "fzn_dreachable_int.mzn";
include "fzn_reachable_enum.mzn";
include "fzn_reachable_int.mzn";
include "mzn_graphs.mzn";

% Models count on this file to bring these too.
include "subgraph.mzn";

/** In the `subgraph`, the edges lead from `root` to each node, when followed in either direction. */
predicate reachable(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) =
  mzn_check_sized_graph("reachable", N, E, from, to, index_set(ns), es) /\
  fzn_reachable(N, E, from, to, root, ns, es);

predicate reachable(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns, array[$$E] of var bool: es
) =
  mzn_check_graph("reachable", from, to, index_set(ns), es) /\ fzn_reachable(from, to, root, ns, es);

/** In the `subgraph`, the edges lead from `root` to each node. */
predicate dreachable(
  int: N, int: E, array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns,
  array[int] of var bool: es
) =
  mzn_check_sized_graph("dreachable", N, E, from, to, index_set(ns), es) /\
  fzn_dreachable(N, E, from, to, root, ns, es);

predicate dreachable(
  array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns, array[$$E] of var bool: es
) =
  mzn_check_graph("dreachable", from, to, index_set(ns), es) /\ fzn_dreachable(from, to, root, ns, es);
