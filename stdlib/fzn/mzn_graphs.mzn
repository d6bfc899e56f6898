% What the graph constraints share. Edge `e` leads from `from[e]` to `to[e]`; `ns` and `es` choose nodes and edges.

include "fzn_dreachable_enum.mzn";

test mzn_check_graph(
  string: name, array[int] of int: from, array[int] of int: to, set of int: nodes, array[int] of var bool: es
) =
  assert(index_set(from) = index_set(es) /\ index_set(to) = index_set(es),
    name ++ ": `from`, `to` and `es` must have the same index set") /\
  assert(forall(e in index_set(es))(from[e] in nodes /\ to[e] in nodes),
    name ++ ": each edge must join two of the nodes");

test mzn_check_sized_graph(
  string: name, int: N, int: E, array[int] of int: from, array[int] of int: to, set of int: nodes,
  array[int] of var bool: es
) =
  assert(nodes = 1..N, name ++ ": `ns` must have the index set 1..N") /\
  assert(index_set(es) = 1..E, name ++ ": `es` must have the index set 1..E") /\
  mzn_check_graph(name, from, to, nodes, es);

test mzn_check_weights(string: name, array[int] of int: w, array[int] of var bool: es) =
  assert(index_set(w) = index_set(es), name ++ ": `w` and `es` must have the same index set");

% The sum of the weights of the chosen edges.
function var int: mzn_edge_weight(array[int] of int: w, array[int] of var bool: es) =
  sum(e in index_set(es))(w[e] * bool2int(es[e]));

% The number of chosen edges that have `node` as their element of `ends`.
function var int: mzn_degree(array[int] of int: ends, array[int] of var bool: es, int: node) =
  sum(e in index_set(es) where ends[e] = node)(bool2int(es[e]));

% Each chosen node but the root is entered by a chosen edge from a node that is nearer to the root.
predicate mzn_reaches(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns, array[int] of var bool: es
) =
  let { array[index_set(ns)] of var 0..length(ns) - 1: depth } in
    forall(n in index_set(ns))(
      (depth[n] > 0 <-> ns[n] /\ root != n) /\
      (depth[n] > 0 -> exists(e in index_set(es) where to[e] = n)(es[e] /\ depth[from[e]] < depth[n]))
    );

% Spreads out from the root, one edge in each round.
predicate mzn_reaches_reif(
  array[int] of int: from, array[int] of int: to, var int: root, array[int] of var bool: ns, array[int] of var bool: es,
  var bool: b
) =
  let {
    array[int, int] of var bool: reached = mzn_spread(from, to, [n: root = n | n in index_set(ns)], es, true);
  } in b <-> forall(n in index_set(ns))(ns[n] -> reached[length(ns), n]);

% Each chosen edge leads to a node of a higher rank.
predicate mzn_acyclic(array[int] of int: from, array[int] of int: to, set of int: nodes, array[int] of var bool: es) =
  let { array[nodes] of var 0..card(nodes) - 1: rank } in
    forall(e in index_set(es))(es[e] -> rank[from[e]] < rank[to[e]]);

% Without a cycle, no walk has as many edges as there are nodes.
predicate mzn_acyclic_reif(
  array[int] of int: from, array[int] of int: to, set of int: nodes, array[int] of var bool: es, var bool: b
) =
  let { array[int, int] of var bool: reached = mzn_spread(from, to, [n: true | n in nodes], es, false) } in
    b <-> not exists(n in nodes)(reached[card(nodes), n]);

% Element `[k, n]` says whether `k` chosen edges lead from one of `starts` to `n`, or at most `k` if `or_fewer`.
function array[int, int] of var bool: mzn_spread(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: starts, array[int] of var bool: es,
  bool: or_fewer
) :: promise_total =
  let {
    set of int: nodes = index_set(starts);
    array[int] of set of int: entering = [n: {e | e in index_set(es) where to[e] = n} | n in nodes];
    array[0..card(nodes), nodes] of var bool: reached;
    constraint forall(n in nodes)(reached[0, n] <-> starts[n]);
    constraint forall(k in 1..card(nodes), n in nodes)(
      reached[k, n] <-> (or_fewer /\ reached[k - 1, n]) \/ exists(e in entering[n])(es[e] /\ reached[k - 1, from[e]])
    );
  } in reached;

% Some node reaches all the chosen nodes.
predicate mzn_has_root(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es
) =
  let { var index_set(ns): root } in fzn_dreachable(from, to, root, ns, es);

predicate mzn_has_root_reif(
  array[int] of int: from, array[int] of int: to, array[int] of var bool: ns, array[int] of var bool: es, var bool: b
) =
  b <-> exists(root in index_set(ns))(fzn_dreachable(from, to, root, ns, es));
