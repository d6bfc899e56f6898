// Times the simplex and branch and cut on generated programs. An argument multiplies their sizes.

import { runLinear } from "../src/api/linear.ts";
import { ProblemBuilder } from "../src/encode/linear_problem.ts";

const SCALE = Number(Deno.args[0] ?? 1), TIME_LIMIT_MS = 60_000;

let state = 1;
const random = (min: number, max: number): number => min + (state = state * 48271 % 0x7fffffff) % (max - min + 1);
const times = <T>(count: number, make: (i: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));

function addRow(builder: ProblemBuilder, lower: number, terms: [column: number, entry: number][], upper: number): void {
  const row = builder.addRow(lower, upper);
  for (const [column, entry] of terms) builder.addEntry(row, column, entry);
}

/** A network, whose pivots are hypersparse. */
function transport(builder: ProblemBuilder, size: number): void {
  const flows = times(size, () => times(size, () => builder.addColumn(0, Infinity, false, random(1, 1000))));
  flows.forEach((outgoing, place) => {
    addRow(builder, -Infinity, outgoing.map((flow) => [flow, 1]), random(100, 150));
    addRow(builder, random(50, 100), flows.map((row) => [row[place], 1]), Infinity);
  });
}

/** A fit by least absolute errors, whose pivots are dense. */
function regression(builder: ProblemBuilder, size: number): void {
  const weights = times(20, () => builder.addColumn(-Infinity, Infinity, false));
  for (const target of times(size, () => random(-100, 100))) {
    const [over, under] = times(2, () => builder.addColumn(0, Infinity, false, 1));
    const terms = weights.map((weight): [number, number] => [weight, random(-100, 100) / 50]);
    addRow(builder, target, [...terms, [over, -1], [under, 1]], target);
  }
}

/** Capacitated facility location, which cuts solve. */
function facilities(builder: ProblemBuilder, size: number): void {
  const demands = times(3 * size, () => random(5, 35));
  const shares = demands.map((demand) => times(size, () => builder.addColumn(0, 1, false, demand * random(1, 10))));
  for (const client of shares) addRow(builder, 1, client.map((share) => [share, 1]), 1);
  for (let facility = 0; facility < size; facility++) {
    const capacity = random(80, 250), isOpen = builder.addColumn(0, 1, true, 3 * capacity + random(200, 600));
    const loads = shares.map((client, i): [number, number] => [client[facility], demands[i]]);
    addRow(builder, -Infinity, [...loads, [isOpen, -capacity]], 0);
  }
}

/** Five knapsacks at once, which only branching solves. */
function knapsacks(builder: ProblemBuilder, size: number): void {
  const weights = times(5, () => times(size, () => random(1, 1000)));
  const total = (values: number[]): number => values.reduce((sum, value) => sum + value);
  times(size, (item) => builder.addColumn(0, 1, true, -total(weights.map((row) => row[item])) - random(0, 2500)));
  for (const row of weights) addRow(builder, -Infinity, row.map((weight, item) => [item, weight]), total(row) >> 1);
}

for (const [build, size] of [[transport, 300], [regression, 2000], [facilities, 25], [knapsacks, 70]] as const) {
  const builder = new ProblemBuilder();
  build(builder, Math.round(size * SCALE));
  const problem = builder.build(), start = performance.now();
  const { status, statistics } = await runLinear(problem, { deadline: start + TIME_LIMIT_MS });
  const counts = Object.entries(statistics).map(([name, count]) => `${name} ${count}`).join(", ");
  console.log(`${build.name}: ${status} in ${(performance.now() - start).toFixed(0)} ms; ${counts}`);
  if (status !== "OPTIMAL") Deno.exitCode = 1;
}
