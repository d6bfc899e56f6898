// The meanings of the constraints on circuits, paths, trees and flows.

import { at, indices, range, sum } from "../cases.ts";

function reachedFrom(starts, edges) {
  const reached = new Set(starts);
  for (const node of reached) edges.forEach(([from, to]) => from === node && reached.add(to));
  return reached;
}

/** Whether the successors of the nodes that are `onTour` form one cycle of at least two nodes, or there are none. */
function isTour(xs, onTour) {
  const nodes = indices(xs).filter(onTour), edges = nodes.map((i) => [i, at(xs, i)]);
  return edges.every(([from, to]) =>
    from !== to && nodes.includes(to) && reachedFrom([from], edges).size === nodes.length
  );
}

/** The chosen nodes and edges. */
function chosen(from, to, ns, es) {
  const nodes = indices(ns).filter((n) => at(ns, n)), edges = from.map((n, e) => [n, to[e]]).filter((_, e) => es[e]);
  return { nodes, edges, isSubgraph: edges.flat().every((n) => nodes.includes(n)) };
}

const bothWays = (edges) => [...edges, ...edges.map(([from, to]) => [to, from])];
const reaches = ({ nodes, edges }, isDirected, root) =>
  nodes.includes(root) && reachedFrom([root], isDirected ? edges : bothWays(edges)).size === nodes.length;
const isTree = (graph, isDirected, root) =>
  reaches(graph, isDirected, root) && graph.edges.length === graph.nodes.length - 1;

function isPath(graph, isDirected, source, sink) {
  const leaves = graph.nodes.filter((node) => sum(graph.edges.flat(), (n) => n === node) <= 1);
  return isTree(graph, isDirected, source) && leaves.includes(source) && leaves.includes(sink) &&
    leaves.every((node) => node === source || node === sink);
}

/** Arguments in the order `from, to, [w], …nodes, ns, es, [weight]`. There may be loops and parallel edges. */
function drawGraph(g, { nodes = 0, weighted = false, sized = false, spanning = false }) {
  const count = g.size(1, 4, sized ? 1 : g.first).n, edges = g.between(count - 1, count + 1), firstEdge = sized ? 1 : 2;
  const ends = () => g.numbers(g.first, g.last, edges, firstEdge);
  return [
    ...sized ? [count, edges] : [],
    ends(),
    ends(),
    ...weighted ? [g.numbers(-1, 2, edges, firstEdge)] : [],
    ...range(1, nodes).map(g.index),
    ...spanning ? [] : [g.bools()],
    g.bools(edges, firstEdge),
    ...weighted ? [g.int(-1, 3)] : [],
  ];
}

function meaning(name, shape, holds) {
  const { nodes = 0, weighted, sized, spanning } = shape;
  const arity = 4 + nodes + (weighted ? 2 : 0) + (sized ? 2 : 0) - (spanning ? 1 : 0);
  return [`${name}(${Array(arity).fill("#").join(", ")})`, (g) => drawGraph(g, shape), (...args) => {
    const [count] = sized ? args.splice(0, 2) : [], [w] = weighted ? args.splice(2, 1) : [];
    const total = weighted && args.pop(), es = args.pop();
    const ns = spanning ? Object.assign(Array(count).fill(true), { first: 1 }) : args.pop();
    const [from, to, ...given] = args, graph = chosen(from, to, ns, es);
    return graph.isSubgraph && holds(graph, ...given) && (!weighted || total === sum(es, (e, i) => e * w[i]));
  }];
}

const eitherForm = [false, true].flatMap((sized) => [
  meaning("subgraph", { sized }, () => true),
  ...[["", false], ["d", true]].flatMap(([d, isDirected]) => [
    meaning(`${d}reachable`, { sized, nodes: 1 }, (graph, root) => reaches(graph, isDirected, root)),
    meaning(`${d}tree`, { sized, nodes: 1 }, (graph, root) => isTree(graph, isDirected, root)),
    meaning(`${d}path`, { sized, nodes: 2 }, (graph, ...ends) => isPath(graph, isDirected, ...ends)),
    meaning(
      `bounded_${d}path`,
      { sized, nodes: 2, weighted: true },
      (graph, ...ends) => isPath(graph, isDirected, ...ends),
    ),
  ]),
]);

const weighted = { sized: true, weighted: true };
const balances = (arcs, balance, flow) =>
  indices(balance).every((n) => at(balance, n) === sum(arcs, ([from, to], e) => flow[e] * ((from === n) - (to === n))));
const drawNetwork = (g) => [g.size(1, 4).matrix(() => g.numbers(0, 2, 2, 1)), g.list("int", g.shuffled([1, 0, -1]), 0)];

export const GRAPHS = [
  ["circuit(#)", (g) => [g.size(0, 5).array("var int", g.index)], (xs) => isTour(xs, () => true)],
  ["circuit(#)", (g) => [g.optInts(g.first, g.last)], (xs) => isTour(xs, (i) => at(xs, i) !== null)],
  ["subcircuit(#)", (g) => [g.size(0, 5).array("var int", g.index)], (xs) => isTour(xs, (i) => at(xs, i) !== i)],
  ...eitherForm,
  meaning("connected", {}, (graph) => reaches(graph, false, graph.nodes[0])),
  meaning("dconnected", {}, (graph) => graph.nodes.some((root) => reaches(graph, true, root))),
  meaning("dag", {}, ({ edges }) => edges.every(([from, to]) => !reachedFrom([to], edges).has(from))),
  meaning("steiner", weighted, (graph) => isTree(graph, false, graph.nodes[0])),
  meaning("dsteiner", { ...weighted, nodes: 1 }, (graph, root) => isTree(graph, true, root)),
  meaning("weighted_spanning_tree", { ...weighted, spanning: true }, (graph) => isTree(graph, false, 1)),
  meaning(
    "d_weighted_spanning_tree",
    { ...weighted, spanning: true, nodes: 1 },
    (graph, root) => isTree(graph, true, root),
  ),
  ["network_flow(#, #, #)", (g) => [...drawNetwork(g), g.ints()], balances],
  [
    "network_flow_cost(#, #, #, #, #)",
    (g) => [...drawNetwork(g), g.numbers(), g.ints(), g.int(-2, 3)],
    (arcs, balance, weight, flow, total) =>
      balances(arcs, balance, flow) && total === sum(flow, (x, e) => x * weight[e]),
  ],
];
