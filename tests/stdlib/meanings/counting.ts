// The meanings of the constraints that count or compare values.

import { pairs, present, range, same, sum } from "../cases.ts";

const distinct = (xs, except = new Set()) => pairs(present(xs), (a, b) => !same(a, b) || except.has(a));
const occurrences = (xs, value) => sum(xs, (x) => same(x, value));
const memberships = (xs, value) => sum(xs, (x) => x instanceof Set ? x.has(value) : x === value);
const windows = (xs, size) => range(0, xs.length - size).map((i) => xs.slice(i, i + size));
const slides = (low, up, size, xs) => windows(xs, size).every((window) => low <= sum(window) && sum(window) <= up);
const wide = (g) =>
  g.array("var int", () => g.variable("var int", range(1, 9).map((x) => x * g.between(1, 3) * 9 + x)));

const RELATIONS = {
  eq: (a, b) => a === b,
  neq: (a, b) => a !== b,
  leq: (a, b) => a <= b,
  lt: (a, b) => a < b,
  geq: (a, b) => a >= b,
  gt: (a, b) => a > b,
};

const counts = Object.entries(RELATIONS).map(([name, holds], i) => [
  `count_${name}(#, #, #)`,
  (g) => {
    const [xs, variable, fixed] = [
      [g.ints, g.int, 1],
      [g.bools, g.bool, true],
      [g.sets, g.set, new Set([1])],
      [g.optInts, g.int, 0],
    ][(g.round + i) % 4];
    return g.between(0, 1) ? [xs(), variable(), g.int(0, 3)] : [xs(), fixed, g.between(0, 2)];
  },
  (xs, value, n) => holds(n, occurrences(xs, value)),
]);

const cardinalities = ["", "_closed"].flatMap((closed) => {
  const covered = (xs, cover) =>
    !closed || present(xs).flatMap((x) => x instanceof Set ? [...x] : x).every((x) => cover.includes(x));
  const exactly = (xs, cover, count) => covered(xs, cover) && cover.every((v, i) => memberships(xs, v) === count[i]);
  const within = (xs, cover, low, up) =>
    covered(xs, cover) && cover.every((v, i) => low[i] <= memberships(xs, v) && memberships(xs, v) <= up[i]);
  const name = `global_cardinality${closed}`, cover = (g) => g.numbers(-1, 1, 2);
  return [
    ...["ints", "optInts", "sets"].flatMap((kind) => [
      [`${name}(#, #, #)`, (g) => [g.size(0, 3)[kind](), cover(g), g.ints(0, 2, 2)], exactly],
      [`${name}(#, #, #, #)`, (g) => [g.size(0, 3)[kind](), cover(g), g.numbers(0, 1, 2), g.numbers(1, 2, 2)], within],
    ]),
    [`${name}(#, #) = #`, (g) => [g.size(0, 3).ints(), cover(g), g.ints(0, 2, 2)], exactly],
    [`${name}(#, #) = #`, (g) => [g.size(0, 3).optInts(), cover(g), g.ints(0, 2, 2)], exactly],
    [
      `global_cardinality_low_up${closed}(#, #, #, #)`,
      (g) => [g.ints(), cover(g), g.numbers(0, 1, 2), g.numbers(1, 3, 2)],
      within,
    ],
  ];
});

const distributes = (cover, xs, count) => cover.every((value, i) => occurrences(xs, value) === count[i]);
const valueCount = (n, xs) => n === new Set(present(xs)).size;
const among = (n, xs, values) => n === sum(xs, (x) => values.has(x));

export const COUNTING = [
  ["all_different(#)", (g) => [g.ints()], distinct],
  ["all_different(#)", (g) => [g.optInts()], distinct],
  ["all_different(#)", (g) => [g.size(0, 3).sets()], distinct],
  ["alldifferent(#)", (g) => [g.matrix(() => g.ints(-1, 3, 2), 2)], (rows) => distinct(rows.flat())],
  ["all_different_except(#, #)", (g) => [g.ints(), g.subset()], distinct],
  ["alldifferent_except(#, #)", (g) => [g.size(2, 2).ints(-3, 6), g.subset()], distinct],
  ["alldifferent_except_0(#)", (g) => [g.ints()], (xs) => distinct(xs, new Set([0]))],
  ["all_equal(#)", (g) => [g.ints()], (xs) => pairs(xs, same)],
  ["all_equal(#)", (g) => [g.size(0, 3).sets()], (xs) => pairs(xs, same)],
  ["nvalue(#, #)", (g) => [g.int(0, 3), g.ints()], valueCount],
  ["nvalue(#, #)", (g) => [g.int(0, 3), g.optInts()], valueCount],
  ["# = nvalue(#)", (g) => [g.int(0, 3), g.ints()], valueCount],
  ["# = nvalue(#)", (g) => [g.int(0, 3), wide(g.size(1, 2))], valueCount],
  ["# = nvalue(#)", (g) => [g.int(0, 3), g.optInts()], valueCount],
  ["among(#, #, #)", (g) => [g.int(0, 3), g.ints(), g.subset()], among],
  ["# = among(#, #)", (g) => [g.int(0, 3), g.ints(), g.subset()], among],
  ["count(#, #, #)", (g) => [g.ints(), g.int(), g.int(0, 3)], (xs, value, n) => n === occurrences(xs, value)],
  ["count(#, #) = #", (g) => [g.optInts(), g.int(), g.int(0, 3)], (xs, value, n) => n === occurrences(xs, value)],
  ...counts,
  ...[["at_least", "geq"], ["at_most", "leq"], ["exactly", "eq"]].map(([name, relation]) => [
    `${name}(#, #, #)`,
    (g) => g.round % 2 ? [g.between(1, 2), g.ints(), 1] : [1, g.size(0, 3).sets(), g.subset(0, 1)],
    (n, xs, value) => RELATIONS[relation](occurrences(xs, value), n),
  ]),
  ...cardinalities,
  [
    "distribute(#, #, #)",
    (g) => [g.ints(0, 2, 2), g.ints(0, 1, 2), g.ints()],
    (n, cover, xs) => distributes(cover, xs, n),
  ],
  ["distribute(#, #) = #", (g) => [g.ints(0, 1, 2), g.ints(), g.ints(0, 2, 2)], distributes],
  ["sliding_sum(#, #, #, #)", (g) => [g.between(-1, 1), g.between(1, 2), g.between(1, 3), g.ints()], slides],
  ["sliding_sum(#, #, #, #)", (g) => [4, 5, 9, g.size(8, 12).ints(0, 1)], slides],
  [
    "sliding_among(#, #, #, #, #)",
    (g) => [g.between(0, 1), 1, g.between(1, 3), g.ints(), g.subset()],
    (low, up, size, xs, values) => slides(low, up, size, xs.map((x) => values.has(x))),
  ],
  [
    "sliding_among(#, #, #, #, #)",
    (g) => [1, g.between(1, 2), g.between(2, 3), g.bools(), g.pick([false, true])],
    (low, up, size, xs, value) => slides(low, up, size, xs.map((x) => x === value)),
  ],
];
