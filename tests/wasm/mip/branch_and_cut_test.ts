// Each family is large enough to get past presolve, and has an exact answer that does not use the solver.

import { createLinearSolver } from "../../../src/solve/linear.ts";
import { assert } from "../../assert.ts";
import { useBuild } from "../builds.ts";
import { assertOptimum, exactOptimum, problemOf, randomProblem, times } from "../lp/problems.ts";
import { seeded } from "../seeded.ts";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const binary = (cost) => [cost, 0, 1, true];

/** The least of `cost` over all subsets of `count` things, each given as a function from a thing to 0 or 1. */
function leastOverSubsets(count, cost) {
  let least = Infinity;
  for (let bits = 0; bits < 1 << count; bits++) least = Math.min(least, cost((i) => bits >> i & 1));
  return least;
}

const withExactOptimum = (problem) => [problem, exactOptimum(problem)];

/** Weights and values are close, which makes the bound weak. Dynamic programming gives the optimum. */
function twoKnapsacks(random) {
  const items = times(25, () => [random(3, 30), random(3, 30), random(1, 3)]),
    capacity = [random(70, 110), random(70, 110)];
  const values = items.map(([a, b]) => a + b + random(0, 5)),
    best = times(capacity[0] + 1, () => times(capacity[1] + 1, () => 0));
  items.forEach(([a, b, copies], item) => {
    for (let copy = 0; copy < copies; copy++) {
      for (let x = capacity[0]; x >= a; x--) {
        for (let y = capacity[1]; y >= b; y--) best[x][y] = Math.max(best[x][y], best[x - a][y - b] + values[item]);
      }
    }
  });
  const rows = capacity.map((limit, i) => [-Infinity, items.map((item) => item[i]), limit]);
  return [
    problemOf(items.map((item, j) => [values[j], 0, item[2], true]), rows, { maximise: true }),
    best.at(-1).at(-1),
  ];
}

/** Capacitated lot sizing, where set-ups switch production on. The optimum comes from a table of stock levels. */
function lotSizing(random) {
  const periods = times(
    14,
    () => ({ demand: random(0, 9), most: random(8, 20), setUp: random(10, 60), unit: random(1, 5) }),
  );
  let best = [0];
  for (const { demand, most, setUp, unit } of periods) {
    const made = (amount) => amount && setUp + unit * amount;
    best = times(
      130,
      (stock) => stock / 2 + Math.min(...times(most + 1, (x) => (best[stock + demand - x] ?? Infinity) + made(x))),
    );
  }
  const columns = periods.flatMap(({ setUp, unit }) => [[unit, 0, Infinity], binary(setUp), [0.5, 0, Infinity]]);
  const rows = periods.flatMap(({ demand, most }, t) => [
    [demand, { [3 * t]: 1, [3 * t + 2]: -1, ...t > 0 && { [3 * t - 1]: 1 } }, demand],
    [-Infinity, { [3 * t]: 1, [3 * t + 1]: -most }, 0],
  ]);
  return [problemOf(columns, rows), Math.min(...best)];
}

/** With one weak big-M row for each facility. */
function facilityLocation(random) {
  const opening = times(8, () => random(20, 60)), serving = times(12, () => opening.map(() => random(10, 400) / 10));
  const columns = [...opening.map(binary), ...serving.flat().map((cost) => [cost, 0, Infinity])];
  const link = (client, facility) => 8 + 8 * client + facility;
  const rows = [
    ...serving.map((_, client) => [1, Object.fromEntries(opening.map((_, f) => [link(client, f), 1])), 1]),
    ...opening.map((
      _,
      f,
    ) => [-Infinity, Object.fromEntries([[f, -1e4], ...serving.map((_, c) => [link(c, f), 1])]), 0]),
  ];
  const optimum = leastOverSubsets(
    8,
    (isOpen) =>
      sum(opening.map((cost, f) => cost * isOpen(f))) +
      sum(serving.map((costs) => Math.min(...costs.filter((_, f) => isOpen(f))))),
  );
  return [problemOf(columns, rows), optimum];
}

/** The heaviest set of vertices with no edge between them, written edge by edge. */
function stableSet(random) {
  const weights = times(30, () => random(5, 12)),
    neighbours = weights.map((_, v) => times(v, (u) => u).filter(() => random(0, 9) < 3));
  const best = (v, banned) =>
    v < 0 ? 0 : Math.max(
      best(v - 1, banned),
      banned >> v & 1 ? 0 : weights[v] + best(v - 1, banned | sum(neighbours[v].map((u) => 1 << u))),
    );
  const rows = neighbours.flatMap((others, v) => others.map((u) => [-Infinity, { [u]: 1, [v]: 1 }, 1]));
  return [problemOf(weights.map(binary), rows, { maximise: true }), best(29, 0)];
}

/** Rows that allow at most one of some literals, and links to small integers, which probing may narrow to binaries. */
function conflictsAndCounts(random) {
  const columns = times(11, (j) => j < 8 ? binary(random(-9, 9)) : [random(-9, 9), 0, random(2, 4), true]);
  const cliques = times(random(4, 14), () => {
    const signs = Object.fromEntries(times(random(2, 3), () => [random(0, 7), random(0, 3) ? 1 : -1]));
    const limit = 1 - Object.values(signs).filter((sign) => sign < 0).length;
    return [random(0, 9) ? -Infinity : limit, signs, limit];
  });
  const links = times(random(3, 7), () => {
    const entries = [[random(0, 7), random(-5, 5)], ...times(2, () => [random(8, 10), random(-2, 4)])];
    return [-Infinity, Object.fromEntries(entries), random(2, 7)];
  });
  return withExactOptimum(problemOf(columns, [...cliques, ...links]));
}

/** Often infeasible. The optimum comes from a table of the rows covered. */
function setPartitioning(random) {
  const sets = times(50, () => [random(1, 30), times(random(2, 5), () => 1 << random(0, 11)).reduce((a, b) => a | b)]);
  const best = times(1 << 12, (covered) => covered && Infinity);
  best.forEach((total, covered) => {
    for (const [cost, rows] of sets) {
      if (!(covered & rows)) best[covered | rows] = Math.min(best[covered | rows], total + cost);
    }
  });
  const rows = times(12, (row) => [1, sets.map((set) => set[1] >> row & 1), 1]);
  return [problemOf(sets.map(([cost]) => binary(cost)), rows), best.at(-1)];
}

/** Jobs on one machine, in an order chosen by big-M rows, to minimise their weighted ends: Smith's rule is optimal. */
function sequencing(random) {
  const jobs = times(5, () => [random(1, 9), random(1, 9)]), bigM = 10 ** random(2, 6), rows = [];
  const columns = jobs.map(([length, weight]) => [weight, length, Infinity, random(0, 1)]);
  jobs.forEach(([length], j) => {
    for (let i = 0; i < j; i++) {
      const isBefore = columns.push(binary(0)) - 1;
      rows.push([length - bigM, { [j]: 1, [i]: -1, [isBefore]: -bigM }, Infinity]);
      rows.push([jobs[i][0], { [i]: 1, [j]: -1, [isBefore]: bigM }, Infinity]);
    }
  });
  let end = 0;
  return [
    problemOf(columns, rows),
    sum(jobs.toSorted((a, b) => a[0] / a[1] - b[0] / b[1]).map(([l, w]) => w * (end += l))),
  ];
}

for (
  const [name, cases, make] of [
    ["small integer programs", 400, (random) => withExactOptimum(randomProblem(random, random(1, 9), 0))],
    ["small mixed programs", 400, (random) => withExactOptimum(randomProblem(random, random(1, 6), random(1, 3)))],
    ["programs of conflicts and counts", 40, conflictsAndCounts],
    ["pairs of knapsacks", 20, twoKnapsacks],
    ["lot sizing problems", 30, lotSizing],
    ["facility location problems", 30, facilityLocation],
    ["stable set problems", 20, stableSet],
    ["set partitioning problems", 40, setPartitioning],
    ["sequencing problems", 20, sequencing],
  ]
) {
  Deno.test(`${name} have the optimum that an exact method finds`, async () => {
    await useBuild("debug");
    for (let seed = 0; seed < cases; seed++) {
      await assertOptimum(...make(seeded(seed)), `seed ${seed}`, { seed, budget: seed % 2 ? 200 : 1e5 });
    }
  });
}

Deno.test("a program with an unbounded relaxation and no whole point is infeasible", async () => {
  await useBuild("debug");
  const oddCycle = times(3, (i) => [1, { [i]: 1, [(i + 1) % 3]: 1 }, 1]);
  await assertOptimum(problemOf([...times(3, () => binary(0)), [-1, 0, Infinity]], oddCycle), Infinity, "odd cycle");
});

Deno.test("coefficients of very different sizes never hide the solution at the origin", async () => {
  await useBuild("debug");
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed), spread = random(4, 15), count = random(1, 10);
    const number = () => random(-9, 9) * 10 ** (random(0, 1) && random(-spread, spread)),
      size = () => Math.abs(number());
    const columns = times(count, (j) => [number(), random(0, 1) && -size(), size(), j % 2 === 0]);
    const rows = times(random(1, 8), () => {
      const entries = Object.fromEntries(times(random(1, 5), () => [random(0, count - 1), number()]));
      return random(0, 4) ? [-Infinity, entries, size()] : [0, entries, 0];
    });
    const solver = await createLinearSolver(problemOf(columns, rows));
    let progress;
    while ((progress = solver.step(1e5)) === "working" || progress === "solution");
    assert.ok(progress === "incomplete" || solver.objective() <= 1e-5, `seed ${seed}: ${solver.objective()}`);
  }
});

Deno.test("a start is completed to the first solution, and a useless one does no harm", async () => {
  await useBuild("debug");
  const [problem, optimum] = facilityLocation(seeded(1)), start = times(8, (facility) => Number(facility === 3));
  const solver = await createLinearSolver(problem, { start });
  while (solver.step(1000) === "working");
  assert.deepEqual([...solver.solution().subarray(0, 8)], start);
  await assertOptimum(problem, optimum, "all closed", { start: times(8, () => 0) });
});

Deno.test("a gap limit stops the search short of a proof, within that gap", async () => {
  await useBuild("debug");
  const [problem, optimum] = twoKnapsacks(seeded(2)), solver = await createLinearSolver(problem, { gap: 0.2 });
  let progress;
  while ((progress = solver.step(1000)) === "working" || progress === "solution");
  assert.equal(progress, "incomplete");
  assert.ok(solver.objective() <= optimum && optimum <= solver.bound() && solver.objective() >= 0.8 * solver.bound());
});
