// The meanings of the constraints on automata and decision diagrams.

import { at, range } from "../cases.ts";

/** The costs of the accepting runs, where `moves` lists the pairs of a next state and a cost. */
function costsOfRuns(xs, start, moves, accepts) {
  const step = (runs, x) => runs.flatMap(([q, cost]) => moves(q, x).map(([next, more]) => [next, cost + more]));
  return xs.reduce(step, [[start, 0]]).filter(([q]) => accepts(q)).map(([, cost]) => cost);
}

function costsOfAutomaton(xs, d, start, accepting, cost?) {
  const targets = (entry) => entry instanceof Set ? [...entry] : at(d, entry ?? -9) ? [entry] : [];
  const moves = (q, x) => targets(at(at(d, q), x)).map((next) => [next, cost ? at(at(cost, q), x) : 0]);
  return costsOfRuns(xs, start, moves, (q) => accepting.has(q));
}

const accepts = (xs, d, start, accepting) => costsOfAutomaton(xs, d, start, accepting).length > 0;
const acceptsSized = (xs, _states, _symbols, ...rest) => accepts(xs, ...rest);

/** Three states from `firstState`, and two symbols from `firstSymbol`. */
function automaton(g, type, firstState, firstSymbol) {
  const last = firstState + 2, state = () => g.between(firstState, last);
  const entry = {
    "int": () => g.between(0, 3),
    "opt int": () => g.between(0, 3) ? state() : null,
    "set of int": () => g.subset(firstState, last),
  }[type];
  const d = g.matrix(() => g.array(type, entry, 2, firstSymbol), 3, firstState);
  return [g.ints(firstSymbol - g.between(0, 1), firstSymbol + 1), d, state(), g.subset(firstState, last).add(state())];
}

const sized = ([xs, ...rest], symbols) => [xs, 3, symbols, ...rest];

/** One node at level 1, and two at each other level. */
function diagram(g, isDeterministic) {
  const depth = g.size(1, 3, 1).n, level = [1, ...range(2, depth).flatMap((l) => [l, l])];
  const edges = level.flatMap((l, i) => {
    const label = g.subset(-1, 1), target = () => l === depth ? 0 : 2 * l + g.between(0, 1);
    const other = isDeterministic ? new Set(range(-1, g.between(0, 1)).filter((x) => !label.has(x))) : g.subset(-1, 1);
    return [[i + 1, label, target()], [i + 1, other, target()]];
  });
  const column = (type, k) => g.list(type, edges.map((edge) => edge[k]));
  return [
    g.ints(),
    level.length,
    g.list("int", level),
    edges.length,
    column("int", 0),
    column("set of int", 1),
    column("int", 2),
  ];
}

function costsOfDiagram(xs, from, label, to, cost) {
  const moves = (node, x) => from.flatMap((start, e) => start === node && label[e].has(x) ? [[to[e], cost[e]]] : []);
  return costsOfRuns(xs, 1, moves, (node) => node === 0);
}

const spellsPath = (xs, _nodes, _level, _edges, from, label, to) => costsOfDiagram(xs, from, label, to, to).length > 0;

/** An expression over the digits 0 to 2 that JavaScript reads alike, once its spaces are gone. */
function expression(g, depth) {
  if (depth === 0) return g.pick(["0", "1", "2", ".", "[0 2]", "[^1]", "[1-2]"]);
  const [a, b] = [expression(g, depth - 1), expression(g, g.between(0, depth - 1))];
  return g.pick([`${a} ${b}`, `(${a} | ${b})`, `(${a})${g.pick(["*", "+", "?", "{2}", "{1,}", "{0,2}"])} ${b}`]);
}

export const AUTOMATA = [
  ["regular(#, #, #, #, #, #)", (g) => sized(automaton(g, "int", 1, 1), 2), acceptsSized],
  ["regular(#, #, #, #, #, #)", (g) => sized(automaton(g, "int", 1, -1), new Set([-1, 0])), acceptsSized],
  ["regular(#, #, #, #)", (g) => automaton(g, "opt int", g.between(0, 2), g.between(0, 2)), accepts],
  ["regular_nfa(#, #, #, #, #, #)", (g) => sized(automaton(g, "set of int", 1, 1), 2), acceptsSized],
  ["regular_nfa(#, #, #, #, #, #)", (g) => sized(automaton(g, "set of int", 1, 0), new Set([0, 1])), acceptsSized],
  ["regular_nfa(#, #, #, #)", (g) => automaton(g, "set of int", g.between(0, 2), g.between(0, 2)), accepts],
  [
    "cost_regular(#, #, #, #, #, #, #, #)",
    (g) => [...sized(automaton(g, "int", 1, 1), 2), g.matrix(() => g.numbers(-1, 2, 2, 1), 3, 1), g.int(-1, 4)],
    (xs, _states, _symbols, d, start, accepting, cost, total) =>
      costsOfAutomaton(xs, d, start, accepting, cost).includes(total),
  ],
  [
    "regular(#, #)",
    (g) => [g.size(0, 5).ints(0, 2), expression(g, 2)],
    (xs, text) => new RegExp(`^(${text.replaceAll(" ", "")})$`).test(xs.join("")),
  ],
  ["mdd(#, #, #, #, #, #, #)", (g) => diagram(g, true), spellsPath],
  ["mdd_nondet(#, #, #, #, #, #, #)", (g) => diagram(g, false), spellsPath],
  [
    "cost_mdd(#, #, #, #, #, #, #, #, #)",
    (g) => {
      const args = diagram(g, true);
      return [...args.toSpliced(6, 0, g.numbers(-1, 2, args[3])), g.int(-1, 4)];
    },
    (xs, _nodes, _level, _edges, from, label, cost, to, total) =>
      costsOfDiagram(xs, from, label, to, cost).includes(total),
  ],
];
