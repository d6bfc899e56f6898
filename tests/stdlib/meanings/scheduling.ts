// The meanings of the constraints that place tasks in time, items in bins, and boxes in space.

import { at, indices, pairs, present, range, sum } from "../cases.ts";

const running = (start, duration, time) =>
  range(0, start.length - 1).filter((i) => start[i] !== null && start[i] <= time && time < start[i] + duration[i]);
const times = (start) => present(start).flatMap((time) => range(time, time + 3));
const apart = (a, sizeA, b, sizeB) => a + sizeA <= b || b + sizeB <= a;

const cumulative = (start, duration, resource, capacity) =>
  (start.length === 0 || capacity >= 0) &&
  times(start).every((time) => sum(running(start, duration, time), (i) => resource[i]) <= capacity);

const disjunctive = (isStrict) => (start, duration) =>
  duration.every((d) => d >= 0) &&
  pairs(duration, (d, e, i, j) =>
    start[i] === null || start[j] === null || (!isStrict && d * e === 0) || apart(start[i], d, start[j], e));

const cumulatives = (sign) => (start, duration, resource, machine, bound) =>
  machine.every((m) => indices(bound).includes(m)) &&
  times(start).every((time) =>
    indices(bound).every((m) => {
      const tasks = running(start, duration, time).filter((i) => machine[i] === m);
      return tasks.length === 0 || sign * sum(tasks, (i) => resource[i]) <= sign * at(bound, m);
    })
  );

function spans(spanStart, spanDuration, start, duration) {
  const ends = start.flatMap((time, i) => time === null ? [] : [time + duration[i]]);
  if (ends.length === 0) return spanStart === null && spanDuration === 0;
  return spanStart === Math.min(...present(start)) && spanStart + spanDuration === Math.max(...ends);
}

const drawSpan = (g) => [g.optInt(), g.int(0, 3), g.size(1, 3).optInts(), g.ints(0, 2)];
const farStarts = (g) => g.array("var int", () => g.variable("var int", [0, 1, 2, 9000]));

const load = (bin, weight, b) => sum(bin, (other, i) => other === b ? weight[i] : 0);
const loads = (bin, weight, bins, holds) =>
  present(bin).every((b) => indices(bins).includes(b)) &&
  indices(bins).every((b) => holds(load(bin, weight, b), at(bins, b)));

const boxesApart = (isStrict) => (positions, sizes) =>
  pairs(
    positions,
    (p, q, i, j) =>
      (!isStrict && [...sizes[i], ...sizes[j]].includes(0)) ||
      p.some((_, k) => apart(p[k], sizes[i][k], q[k], sizes[j][k])),
  );

/** For each object, the lower and upper corners of its boxes. */
const objects = (size, offset, shape, xs, kind) =>
  kind.map((s, o) =>
    [...at(shape, s)].map((r) => {
      const lower = xs[o].map((x, k) => x + at(offset, r)[k]);
      return { lower, upper: lower.map((x, k) => x + at(size, r)[k]) };
    })
  );
const geost = (...args) =>
  pairs(
    objects(...args),
    (a, b) => a.every((p) => b.every((q) => [0, 1].some((k) => p.upper[k] <= q.lower[k] || q.upper[k] <= p.lower[k]))),
  );
const boundedGeost = (holds) => (...args) => {
  const boxes = objects(...args).flat(), [lower, upper] = args.slice(5);
  return geost(...args) && [0, 1].every((k) =>
    holds(lower[k], Math.min(...boxes.map((box) => box.lower[k]))) &&
    holds(Math.max(...boxes.map((box) => box.upper[k])), upper[k])
  );
};
const drawGeost = (g) => [
  g.size(1, 2, 1).matrix(() => g.numbers(1, 2, 2), 3),
  g.matrix(() => g.numbers(0, 1, 2), 3),
  g.list("set of int", [new Set([1]), new Set([2, 3])]),
  g.matrix(() => g.ints(0, 2, 2)),
  g.ints(1, 2),
];
const drawBoundedGeost = (g) => [...drawGeost(g), g.ints(0, 1, 2), g.ints(2, 4, 2)];

export const SCHEDULING = [
  ...["ints", "optInts"].flatMap((kind) => [
    ["cumulative(#, #, #, #)", (g) => [g.size(0, 3)[kind](), g.ints(0, 2), g.ints(0, 2), g.int(-1, 3)], cumulative],
    [
      "cumulative(#, #, #, #)",
      (g) => [g.size(2, 4)[kind](), g.numbers(0, 3), g.numbers(1, 2), g.between(2, 3)],
      cumulative,
    ],
    ["disjunctive(#, #)", (g) => [g.size(0, 3)[kind](), g.ints(g.between(-1, 1), 2)], disjunctive(false)],
    ["disjunctive_strict(#, #)", (g) => [g.size(0, 3)[kind](), g.ints(g.between(-1, 1), 2)], disjunctive(true)],
    ...[["upper_bound", 1], ["lower_bound", -1]].map(([name, sign]) => [
      `cumulatives(#, #, #, #, ${name}: #)`,
      (g) => [g.size(0, 3)[kind](0, 1), g.ints(0, 2), g.ints(), g.ints(2, 3), g.ints(-1, 2, 2, 2)],
      cumulatives(sign),
    ]),
    [
      "bin_packing(#, #, #)",
      (g) => [g.between(2, 3), g[kind](-1, g.pick([1, 12])), g.numbers(0, 3)],
      (capacity, bin, weight) => present(bin).every((b) => load(bin, weight, b) <= capacity),
    ],
    [
      "bin_packing_capa(#, #, #)",
      (g) => [g.numbers(1, 4, 2, 0), g[kind](), g.numbers(0, 3)],
      (capacity, bin, weight) => loads(bin, weight, capacity, (a, b) => a <= b),
    ],
    [
      "bin_packing_load(#, #, #)",
      (g) => [g.ints(0, 4, 2, 0), g.size(0, 3)[kind](-1, 1), g.numbers(0, 2)],
      (bins, bin, weight) => loads(bin, weight, bins, (a, b) => a === b),
    ],
  ]),
  ["cumulative(#, #, #, #)", (g) => [farStarts(g.size(2, 3)), g.ints(0, 2), g.ints(0, 2), g.int(-1, 3)], cumulative],
  ["span(#, #, #, #)", drawSpan, spans],
  ["alternative(#, #, #, #)", drawSpan, (...args) => spans(...args) && present(args[2]).length <= 1],
  [
    "bin_packing_load(#, #)[#] = #",
    (g) => [g.size(1, 3).ints(), g.numbers(1, 2), g.int(), g.int(1, 3)],
    (bin, weight, b, total) => load(bin, weight, b) === total,
  ],
  [
    "knapsack(#, #, #, #, #)",
    (g) => [g.size(0, 3).numbers(0, 2), g.numbers(0, 2), g.ints(), g.int(0, 4), g.int(0, 4)],
    (weight, profit, xs, ...totals) =>
      xs.every((x) => x >= 0) && [weight, profit].every((each, k) => totals[k] === sum(xs, (x, i) => x * each[i])),
  ],
  ...[["diffn", true], ["diffn_nonstrict", false]].flatMap(([name, isStrict]) => [
    [
      `${name}(#, #, #, #)`,
      (g) => [g.size(0, 3).ints(0, 1), g.ints(-1, 0), g.ints(0, 2), g.ints(1, 2)],
      (x, y, dx, dy) => boxesApart(isStrict)(x.map((_, i) => [x[i], y[i]]), x.map((_, i) => [dx[i], dy[i]])),
    ],
    [
      `${name}_k(#, #)`,
      (g) => [g.size(1, 3).matrix(() => g.ints(0, 1, 2, 0)), g.matrix(() => g.ints(0, 2, 2, 0))],
      boxesApart(isStrict),
    ],
  ]),
  ["geost(2, #, #, #, #, #)", drawGeost, geost],
  ["geost_bb(#, #, #, #, #, #, #)", drawBoundedGeost, boundedGeost((a, b) => a <= b)],
  ["geost_smallest_bb(#, #, #, #, #, #, #)", drawBoundedGeost, boundedGeost((a, b) => a === b)],
];
