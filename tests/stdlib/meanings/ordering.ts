// The meanings of the constraints that order, sort and break symmetries.

import { ascending, at, compare, indices, neighbours, present, range, same, sum } from "../cases.ts";

const ORDERS = {
  less: (a, b) => compare(a, b) < 0,
  lesseq: (a, b) => compare(a, b) <= 0,
  greater: (a, b) => compare(a, b) > 0,
  greatereq: (a, b) => compare(a, b) >= 0,
};
const columns = (rows) => rows.columns.map((_, j) => rows.map((row) => row[j]));
const grid = (g, kind = "ints") => {
  const width = g.between(1, 3), first = g.between(0, 2);
  return g.size(1, 2).matrix(() => kind === "ints" ? g.ints(0, 1, width, first) : g.bools(width, first));
};

const monotone = Object.entries({
  increasing: ORDERS.lesseq,
  strictly_increasing: ORDERS.less,
  decreasing: ORDERS.greatereq,
  strictly_decreasing: ORDERS.greater,
}).flatMap(([name, holds]) =>
  ["ints", "optInts", "bools", "sets", "floats", "optFloats"].map((kind) => [
    `${name}(#)`,
    (g) => [g.size(0, kind === "optInts" ? 5 : 3)[kind]()],
    (xs) => neighbours(present(xs), holds),
  ])
);

const lexicographic = Object.entries(ORDERS).flatMap(([name, holds]) => [
  [`lex_${name}(#, #)`, (g) => [g.ints(0, 1), g.ints(0, 1, g.n + g.pick([0, 0, 1, -1]), 5)], holds],
  [`lex_${name}(#, #)`, (g) => [g.bools(), g.bools()], holds],
  [`lex_${name}(#, #)`, (g) => [g.size(0, 2).sets(), g.sets()], holds],
  [`lex_${name}(#, #)`, (g) => [g.size(0, 2).floats(), g.floats()], holds],
  [`lex_chain_${name}(#)`, (g) => [grid(g, g.pick(["ints", "bools"]))], (xs) => neighbours(columns(xs), holds)],
]);

const orbitopes = ["lesseq", "greatereq"].map((name) => [
  `lex_chain_${name}_orbitope(#, #)`,
  (g) => [grid(g), g.round % 3],
  (xs, kind) => neighbours(columns(xs), ORDERS[name]) && xs.every((row) => [true, sum(row) === 1, sum(row) <= 1][kind]),
]);

function precedes(before, after, xs) {
  const only = (a, b) => (x) => x instanceof Set ? x.has(a) && !x.has(b) : x === a;
  return xs.every((x, i) => !only(after, before)(x) || xs.slice(0, i).some(only(before, after)));
}

const chain = (order, xs) => neighbours(order, (before, after) => precedes(before, after, xs));
const sorts = (xs, ys) => same(ascending(xs), ys);
const sortsIndices = (xs, order) => same(indices(xs).sort((i, j) => at(xs, i) - at(xs, j)), order);
const turned = (rows) => rows.map((_, j) => rows.map((row) => row[j]).reverse());
const turns = (rows) => [rows, turned(rows), turned(turned(rows)), turned(turned(turned(rows)))];
const permutation = (g) => g.ints(g.first, g.last, g.n, 1);

export const ORDERING = [
  ...monotone,
  ...lexicographic,
  ...orbitopes,
  ["lex2(#)", (g) => [grid(g)], (xs) => [xs, columns(xs)].every((rows) => neighbours(rows, ORDERS.lesseq))],
  ["lex2_strict(#)", (g) => [grid(g)], (xs) => [xs, columns(xs)].every((rows) => neighbours(rows, ORDERS.less))],
  ...["ints", "optInts", "sets"].flatMap((kind) => [
    ["value_precede(#, #, #)", (g) => [g.between(-1, 1), g.between(0, 1), g[kind]()], precedes],
    ["value_precede_chain(#, #)", (g) => [g.numbers(-1, 1, g.between(0, 3)), g[kind]()], chain],
  ]),
  ["value_precede_chain(#, #)", (g) => [g.list("int", range(0, 2)), g.ints(-1, g.between(2, 3))], chain],
  ["value_precede_chain(#, #)", (g) => [g.list("int", g.shuffled([-1, 1, 2])), g.ints()], chain],
  ["seq_precede_chain(#)", (g) => [g.ints(-1, 3)], (xs) => chain(range(1, 3), xs)],
  ["seq_precede_chain(#)", (g) => [g.size(0, 3).sets(1, 3)], (xs) => chain(range(1, 3), xs.map((x) => Math.max(...x)))],
  ["sort(#, #)", (g) => [g.size(0, 3).ints(-1, 1), g.ints(-1, 1, g.n, 2)], sorts],
  ["sort(#) = #", (g) => [g.size(0, 3).ints(-1, 1), g.ints(-1, 1)], sorts],
  ["sort(#)[#] = #", (g) => [g.size(5, 9).ints(), g.index(), g.int()], (xs, i, y) => ascending(xs)[i - xs.first] === y],
  ["arg_sort(#, #)", (g) => [g.size(0, 3).ints(), permutation(g)], sortsIndices],
  [
    "arg_sort(#, #)",
    (g) => [g.size(0, 3).floats(), permutation(g)],
    sortsIndices,
  ],
  ["arg_sort(#) = #", (g) => [g.size(0, 3).ints(), permutation(g)], sortsIndices],
  [
    "var_perm_sym(#, #)",
    (
      g,
    ) => [g.size(2, 4).ints(0, 2), g.matrix(() => g.list("int", g.shuffled(range(g.first, g.last))), g.between(2, 3))],
    (xs, orders) =>
      orders.every((p) => orders.every((q) => ORDERS.lesseq(xs, indices(xs).map((i) => at(xs, q[p.indexOf(i)]))))),
  ],
  [
    "var_sqr_sym(#)",
    (g) => [g.size(1, 3).matrix(() => g.ints(0, 1))],
    (xs) => [...turns(xs), ...turns(xs.toReversed())].every((image) => ORDERS.lesseq(xs, image)),
  ],
];
