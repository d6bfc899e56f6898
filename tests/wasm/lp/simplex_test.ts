import { assert } from "../../assert.ts";
import { useBuild } from "../builds.ts";
import { seeded } from "../seeded.ts";
import { assertOptimum, exactOptimum, problemOf, randomProblem, times } from "./problems.ts";

Deno.test("small programs are optimal, infeasible or unbounded as exact elimination says", async () => {
  await useBuild("debug");
  const kinds = new Set();
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed), problem = randomProblem(random, 0, random(0, 4)), optimum = exactOptimum(problem);
    await assertOptimum(problem, optimum, `seed ${seed}`, { budget: 50 });
    kinds.add(Number.isFinite(optimum) ? "optimal" : optimum > 0 === problem.maximise ? "unbounded" : "infeasible");
  }
  assert.equal(kinds.size, 3);
});

/** Chooses a point and duals that are complementary, often degenerately, and then the costs that make them optimal. */
function plantedProblem(random, rowCount, columnCount, spread) {
  const rangeAround = (value, scale) => {
    const kind = random(0, 5), rate = random(0, 3) / scale, far = () => random(0, 1) ? Infinity : scale * random(1, 9);
    if (kind === 0) return [value, value, random(0, 1) ? rate : -rate];
    if (kind < 4) return kind < 3 ? [value, value + far(), rate] : [value - far(), value, -rate];
    return [value - far(), value + far(), 0];
  };
  const scales = times(columnCount, () => 10 ** random(-spread, spread)), point = scales.map((s) => s * random(-3, 6));
  const columns = point.map((value, j) => rangeAround(value, scales[j])).map((
    [lower, upper, rate],
  ) => [rate, lower, upper]);
  const rows = times(rowCount, () => {
    const scale = 10 ** random(-spread, spread), used = new Set(times(random(1, 7), () => random(0, columnCount - 1)));
    const entries = [...used].map((j) => [j, scale * random(-5, 5) / scales[j]]);
    const [lower, upper, dual] = rangeAround(entries.reduce((sum, [j, entry]) => sum + entry * point[j], 0), scale);
    for (const [j, entry] of entries) columns[j][0] += dual * entry;
    return [lower, Object.fromEntries(entries), upper];
  });
  return [problemOf(columns, rows), columns.reduce((sum, [cost], j) => sum + cost * point[j], 0)];
}

for (
  const [build, name, cases, size, spread] of [
    ["debug", "degenerate", 150, 40, 0],
    ["debug", "badly scaled", 80, 60, 2],
    ["release", "large", 4, 1500, 0],
  ]
) {
  Deno.test(`${name} programs reach the optimum that was planted in them`, async () => {
    await useBuild(build);
    for (let seed = 0; seed < cases; seed++) {
      const random = seeded(seed),
        [problem, optimum] = plantedProblem(random, random(size / 4, size), random(size / 4, size), spread);
      await assertOptimum(problem, optimum, `seed ${seed}`);
    }
  });
}

Deno.test("a fractional knapsack of many items takes the greedy items in a few pivots", async () => {
  await useBuild("debug");
  const random = seeded(1), items = times(5000, () => [random(1, 999), random(1, 999)]), capacity = 1e6;
  let room = capacity, optimum = 0;
  for (const [value, weight] of items.toSorted((a, b) => b[0] / b[1] - a[0] / a[1])) {
    optimum += value * Math.min(1, room / weight);
    room = Math.max(0, room - weight);
  }
  const rows = [[-Infinity, items.map(([, weight]) => weight), capacity]];
  const problem = problemOf(items.map(([value]) => [value, 0, 1]), rows, { maximise: true });
  assert.ok((await assertOptimum(problem, optimum, "knapsack")).statistics().simplexIterations < 10);
});

Deno.test("a long chain of stocks, whose pivots are hypersparse, buys each demand at its cheapest time", async () => {
  await useBuild("debug");
  const random = seeded(1), periods = times(4000, () => ({ price: random(1, 20), demand: random(1, 9) }));
  let cheapest = Infinity, optimum = 0;
  for (const { price, demand } of periods) optimum += demand * (cheapest = Math.min(cheapest + 1, price));
  const columns = periods.flatMap(({ price }) => [[price, 0, 1000], [1, 0, 1000]]);
  const rows = periods.map((
    { demand },
    t,
  ) => [demand, { [2 * t]: 1, [2 * t + 1]: -1, ...t > 0 && { [2 * t - 1]: 1 } }, demand]);
  await assertOptimum(problemOf(columns, rows), optimum, "chain");
});

Deno.test("Beale's program, on which the textbook simplex cycles, is solved", async () => {
  await useBuild("debug");
  const columns = [-0.75, 150, -0.02, 6].map((cost) => [cost, 0, Infinity]);
  const rows = [[-Infinity, [0.25, -60, -0.04, 9], 0], [-Infinity, [0.5, -90, -0.02, 3], 0], [
    -Infinity,
    [0, 0, 1, 0],
    1,
  ]];
  await assertOptimum(problemOf(columns, rows), -0.05, "Beale");
});

Deno.test("the Klee-Minty cube takes few pivots", async () => {
  await useBuild("debug");
  const size = 12, columns = times(size, (j) => [2 ** (size - 1 - j), 0, Infinity]);
  const rows = times(size, (i) => [-Infinity, times(i + 1, (j) => j === i ? 1 : 2 ** (i - j + 1)), 5 ** (i + 1)]);
  const solver = await assertOptimum(problemOf(columns, rows, { maximise: true }), 5 ** size, "cube");
  assert.ok(solver.statistics().simplexIterations < 5 * size);
});
