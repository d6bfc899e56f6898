// Small linear problems for the tests, and their exact answers by enumeration and Fourier-Motzkin elimination.

import { ProblemBuilder } from "../../../src/encode/linear_problem.ts";
import { createLinearSolver } from "../../../src/solve/linear.ts";
import { assert } from "../../assert.ts";

/** `columns` are `[cost, lower, upper, isInteger]`, and `rows` are `[lower, coefficients by column, upper]`. */
export function problemOf(columns, rows, { maximise = false, offset = 0 } = {}) {
  const builder = Object.assign(new ProblemBuilder(), { maximise, offset });
  for (const [cost, lower, upper, isInteger] of columns) builder.addColumn(lower, upper, isInteger, cost);
  for (const [lower, coefficients, upper] of rows) {
    const row = builder.addRow(lower, upper);
    for (const [column, value] of Object.entries(coefficients)) builder.addEntry(row, Number(column), value);
  }
  return builder.build();
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Has every kind of bound and row, and the repeats and singletons that presolve looks for. */
export function randomProblem(random, integers, reals) {
  const columns = times(integers + reals, (column) => {
    const lower = random(0, 2) ? 0 : random(-3, 2), cost = random(0, 3) ? random(-9, 9) : 0;
    if (column < integers) return [cost, lower, lower + (random(0, 2) ? 1 : random(0, 3)), true];
    return [cost, random(0, 4) ? lower : -Infinity, random(0, 2) ? lower + random(0, 8) : Infinity, false];
  });
  const point = columns.map(([, lower, upper]) => Math.max(lower, Math.min(upper, random(-2, 3)))), rows = [];
  for (let count = random(0, 6); count > 0; count--) {
    const size = [1, 3, 20][random(0, 2)], density = random(2, 9), multiple = random(-2, 2);
    const entries = rows.length > 0 && random(0, 5) === 0
      ? rows.at(-1)[1].map((entry) => multiple * entry)
      : columns.map(() => random(0, 9) < density ? random(-size, size) : 0);
    const activity = entries.reduce((sum, entry, j) => sum + entry * point[j], random(0, 7) ? 0 : random(-4, 4));
    const lower = activity - random(0, size), upper = activity + random(0, size);
    const sides = [[activity, activity], [lower, upper], [lower, Infinity], [-Infinity, upper]][random(0, 3)];
    rows.push([sides[0], entries, sides[1]]);
  }
  return problemOf(columns, rows, { maximise: random(0, 1) === 1, offset: random(-2, 2) });
}

/** The optimum of a problem with whole data and bounded integers: infinitely bad if infeasible, good if unbounded. */
export function exactOptimum(problem) {
  const { cost, lower, upper, isInteger, rowStart } = problem, count = cost.length, sense = problem.maximise ? -1 : 1;
  // An inequality is its coefficients, then that of the objective's value, then its constant; the sum is at most 0.
  let system = [[...cost.map((c) => sense * c), -1, 0]];
  const addRange = (entries, low, high) => {
    if (high < Infinity) system.push([...entries, 0, -high]);
    if (low > -Infinity) system.push([...entries.map((entry) => -entry), 0, low]);
  };
  problem.rowLower.forEach((low, row) => {
    const entries = times(count, () => 0);
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) entries[problem.column[k]] = problem.coefficient[k];
    addRange(entries, low, problem.rowUpper[row]);
  });
  isInteger.forEach((whole, j) => whole || addRange(times(count, (i) => Number(i === j)), lower[j], upper[j]));
  system = system.map((entries, i) => ({ entries: entries.map(BigInt), origins: new Set([i]) }));
  for (let j = 0, done = 0; j < count; j++) if (!isInteger[j]) system = eliminate(system, j, ++done);
  const rows = system.map(({ entries }) => entries.map(Number));
  const best = (j, sums) => {
    if (j === count) {
      return Math.max(
        ...rows.map((row, i) => row[count] < 0 ? sums[i] / -row[count] : sums[i] > 0 ? Infinity : -Infinity),
      );
    }
    if (!isInteger[j]) return best(j + 1, sums);
    const values = times(upper[j] - lower[j] + 1, (step) => lower[j] + step);
    return Math.min(...values.map((value) => best(j + 1, sums.map((sum, i) => sum + rows[i][j] * value))));
  };
  return sense * best(0, rows.map((row) => row[count + 1])) + problem.offset;
}

/** By Chernikov's rule, a sum of more than `done + 1` of the first inequalities is redundant. */
function eliminate(system, column, done) {
  const withSign = (sign) => system.filter(({ entries }) => Math.sign(Number(entries[column])) === sign);
  const sums = withSign(1).flatMap((a) =>
    withSign(-1).filter((b) => a.origins.union(b.origins).size <= done + 1).map((b) => ({
      entries: a.entries.map((entry, i) => b.entries[i] * a.entries[column] - entry * b.entries[column]),
      origins: a.origins.union(b.origins),
    }))
  );
  return [...withSign(0), ...sums];
}

/** Runs a solver to its end, in steps of `budget`, and checks that solutions improve and bounds hold on the way. */
export async function assertOptimum(problem, optimum, label, { budget = 1e5, ...settings } = {}) {
  const solver = await createLinearSolver(problem, settings), sense = problem.maximise ? -1 : 1;
  const slack = Number.isFinite(optimum) ? 1e-5 + 1e-7 * Math.abs(optimum) : 0;
  let progress, last = Infinity;
  while ((progress = solver.step(budget)) === "working" || progress === "solution") {
    assert.ok(
      sense * solver.bound() <= sense * optimum + slack,
      `${label}: the bound ${solver.bound()} passes ${optimum}`,
    );
    if (progress === "working") continue;
    assert.ok(sense * solver.objective() < last, `${label}: a solution is no better than the last`);
    last = sense * solver.objective();
  }
  assert.equal(progress, sense * optimum === -Infinity ? "unbounded" : "exhausted", label);
  if (progress === "unbounded") return solver;
  const objective = solver.objective();
  assert.ok(objective === optimum || Math.abs(objective - optimum) <= slack, `${label}: ${objective}, not ${optimum}`);
  return solver;
}
