// The meanings of the constraints on positions in arrays, on channels, and on sets.

import { at, indices, pairs, present, range, same, sum } from "../cases.ts";

const position = (xs, value) => indices(xs).find((i) => same(at(xs, i), value));

const extremes = [["max", "maximum", Math.max], ["min", "minimum", Math.min]].flatMap(([short, long, extreme]) => {
  const first = (xs) => indices(xs).find((i) => at(xs, i) !== null && +at(xs, i) === extreme(...present(xs)));
  const draw = (kind) => (g) => [g.size(1, 3)[kind](), g.index()];
  return [
    [`${long}(#, #)`, (g) => [g.int(), g.size(1, 3).ints()], (value, xs) => value === extreme(...xs)],
    ...["ints", "bools", "floats"].map((kind) => [`${long}_arg(#, #)`, draw(kind), (xs, i) => i === first(xs)]),
    ...["ints", "bools", "optInts", "optBools"].map((
      kind,
    ) => [`arg_${short}(#) = #`, draw(kind), (xs, i) => i === first(xs)]),
    ...["optInts", "optBools"].map((kind) => [
      `arg_${short}_weak(#) = #`,
      (g) => [g.size(1, 3)[kind](), g.optInt(g.first, g.last)],
      (xs, i) => i === (first(xs) ?? null),
    ]),
  ];
});

const searches = [["ints", "int"], ["bools", "bool"], ["optInts", "optInt"]].flatMap(([many, one]) => [
  ["arg_val(#, #) = #", (g) => [g.size(1, 3)[many](), g[one](), g.index()], (xs, x, i) => i === position(xs, x)],
  [
    "arg_val_weak(#, #) = #",
    (g) => [g.size(1, 3)[many](), g[one](), g.optInt(g.first, g.last)],
    (xs, x, i) => i === (position(xs, x) ?? null),
  ],
]);

const writesInOrder = (input, places, values, output) =>
  same(output, indices(input).map((i) => values[places.lastIndexOf(i)] ?? at(input, i)));
const writesAtOnce = (input, places, values, output) =>
  writesInOrder(input, places, values, output) && places.every((i, k) => at(output, i) === values[k]);
const writesOne = (input, place, value, output) => writesInOrder(input, [place], [value], output);
const drawWrite = (g) => [g.size(1, 3).ints(0, 1), g.index(), g.int(0, 2), g.ints(0, 2)];
const drawWrites = (
  g,
) => [g.size(1, 2).ints(0, 1), g.array("var int", g.index, 2, 4), g.ints(0, 2, 2, 4), g.ints(0, 2)];

const images = (x) => x instanceof Set ? [...x] : present([x]);
const mapsBack = (f, g, isOpen = false) =>
  indices(f).every((i) =>
    images(at(f, i)).every((j) => indices(g).includes(j) ? images(at(g, j)).includes(i) : isOpen)
  );
const inverses = (f, g) => mapsBack(f, g) && mapsBack(g, f);
const drawChannel = (left, right, slack) => (g) => {
  const length = g.size(0, 3).n + (slack ? g.between(0, 1) : 0);
  return [g[left](2, 1 + length + g.between(0, 1)), g[right](g.first - g.between(0, 1), g.last, length, 2)];
};

const imageOf = (xs, domain, image) => same(image, new Set([...domain].map((i) => at(xs, i))));
const rootsOf = (xs, image, preimage) => same(preimage, new Set(indices(xs).filter((i) => image.has(at(xs, i)))));
const shared = (a, b) => sum([...a], (x) => b.has(x));
const isRow = (xs, rows) => rows.some((row) => row.every((x, j) => x === xs[j] || x === null || xs[j] === null));
const places = (g) => g.set(g.first, g.last);

export const ARRAYS = [
  ...extremes,
  ...searches,
  ["element(#, #, #)", (g) => [g.size(1, 3).index(), g.ints(), g.int()], (i, xs, y) => at(xs, i) === y],
  ["element(#, #, #)", (g) => [g.size(1, 3).index(), g.bools(), g.bool()], (i, xs, y) => (at(xs, i) ?? false) === y],
  ["member(#, #)", (g) => [g.ints(), g.int()], (xs, y) => xs.includes(y)],
  ["member(#, #)", (g) => [g.bools(), g.bool()], (xs, y) => xs.includes(y)],
  ["member(#, #)", (g) => [g.size(0, 2).sets(), g.set()], (xs, y) => xs.some((x) => same(x, y))],
  ["member(#, #)", (g) => [g.set(), g.int()], (x, y) => x.has(y)],
  ["write(#, #, #, #)", drawWrite, writesOne],
  ["write(#, #, #) = #", drawWrite, writesOne],
  ["writes(#, #, #, #)", drawWrites, writesAtOnce],
  ["writes(#, #, #) = #", drawWrites, writesAtOnce],
  ["writes_seq(#, #, #, #)", drawWrites, writesInOrder],
  ["writes_seq(#, #, #) = #", drawWrites, writesInOrder],
  ["inverse(#, #)", drawChannel("ints", "ints", false), inverses],
  ["inverse(#, #)", drawChannel("optInts", "optInts", true), inverses],
  ["inverse_set(#, #)", drawChannel("sets", "sets", true), inverses],
  ["int_set_channel(#, #)", drawChannel("ints", "sets", true), inverses],
  ["inverse_in_range(#, #)", drawChannel("ints", "ints", true), (f, g) => mapsBack(f, g, true) && mapsBack(g, f, true)],
  [
    "inverse(#)[#] = #",
    (g) => [g.size(1, 3).ints(2, g.n + 1), g.int(2, g.n + 1), g.index()],
    (f, j, i) => pairs(f, (a, b) => a !== b) && at(f, i) === j,
  ],
  ["symmetric_all_different(#)", (g) => [g.array("var int", g.index)], (xs) => inverses(xs, xs)],
  [
    "link_set_to_booleans(#, #)",
    (g) => [places(g), g.bools()],
    (s, bs) => indices(bs).every((i) => at(bs, i) === s.has(i)),
  ],
  ["all_disjoint(#)", (g) => [g.size(0, 3).sets()], (xs) => pairs(xs, (a, b) => shared(a, b) === 0)],
  ["disjoint(#, #)", (g) => [g.set(-1, 1), g.set(0, 2)], (a, b) => shared(a, b) === 0],
  ["at_most1(#)", (g) => [g.size(0, 3).sets(0, 2)], (xs) => pairs(xs, (a, b) => shared(a, b) <= 1)],
  [
    "partition_set(#, #)",
    (g) => [g.size(0, 3).sets(), g.subset(0, 1)],
    (xs, all) => same(new Set(xs.flatMap(images)), all) && sum(xs, (x) => x.size) === all.size,
  ],
  ["range(#, #, #)", (g) => [g.size(0, 3).ints(-1, 1), places(g), g.set()], imageOf],
  ["range(#, #) = #", (g) => [g.size(1, 3).ints(-1, 1), places(g), g.set()], imageOf],
  ["roots(#, #, #)", (g) => [g.size(0, 3).ints(), places(g), g.set()], (xs, s, image) => rootsOf(xs, image, s)],
  ["roots(#, #) = #", (g) => [g.size(0, 3).ints(), g.set(), places(g)], rootsOf],
  [
    "sum_pred(#, #, #, #)",
    (g) => [g.size(1, 3).index(), g.array("set of int", () => g.subset(g.first, g.last)), g.numbers(), g.int(-2, 4)],
    (i, sets, weights, total) => at(sets, i) && total === sum([...at(sets, i)], (j) => at(weights, j)),
  ],
  [
    "sum_set(#, #, #, #)",
    (g) => [g.size(0, 3).list("int", range(0, g.n - 1)), g.numbers(), g.set(0, 2), g.int(-2, 4)],
    (values, weights, chosen, total) => total === sum(values, (value, i) => chosen.has(value) * weights[i]),
  ],
  ["table(#, #)", (g) => [g.size(1, 3).ints(), g.matrix(() => g.numbers(), g.round * 3 % 7, 2)], isRow],
  [
    "table(#, #)",
    (g) => [g.size(1, 3).bools(), g.matrix(() => g.array("bool", () => g.pick([false, true])), 2)],
    isRow,
  ],
  [
    "table(#, #)",
    (g) => [g.size(1, 3).optInts(), g.matrix(() => g.array("opt int", () => g.pick([null, 0, 1])), 3)],
    isRow,
  ],
];
