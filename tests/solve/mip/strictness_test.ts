// Random comparisons of two floats, each worth something when true. Their lines have slopes 0, ±1 or none and whole
// intercepts, so each region, edge and corner that they make has a point on the grid of quarters: that is the oracle.

import { solve } from "../../../mod.ts";
import { assert } from "../../assert.ts";
import { seeded } from "../../wasm/seeded.ts";
import { EFFORT, WORK_LIMIT } from "./harness.ts";

const SUMS = { "x": (x) => x, "y": (_, y) => y, "x + y": (x, y) => x + y, "x - y": (x, y) => x - y };
const TESTS = { "<": (d) => d < 0, "<=": (d) => d <= 0, "=": (d) => d === 0, "!=": (d) => d !== 0, ">": (d) => d > 0 };
const GRID = Array.from({ length: 25 }, (_, i) => i / 4 - 3);

function drawComparison(random) {
  const pick = (table) => Object.entries(table)[random(0, Object.keys(table).length - 1)];
  const [sum, evaluate] = pick(SUMS), [symbol, test] = pick(TESTS), bound = random(-1, 1);
  return { text: `(${sum} ${symbol} ${bound})`, holds: (x, y) => test(evaluate(x, y) - bound), worth: random(-4, 4) };
}

for (const solver of ["mip", "interval"]) {
  Deno.test(`${solver} tells open regions from their boundaries`, async () => {
    for (let seed = 0; seed < 60 * EFFORT; seed++) {
      const random = seeded(seed), [first, second, ...wishes] = Array.from({ length: 9 }, () => drawComparison(random));
      const model = `var -3.0..3.0: x; var -3.0..3.0: y; constraint ${first.text} /\\ ${second.text};
        solve maximize ${wishes.map(({ text, worth }) => `${worth} * ${text}`).join(" + ")};`;
      const points = GRID.flatMap((x) =>
        GRID.filter((y) => first.holds(x, y) && second.holds(x, y)).map((y) => [x, y])
      );
      const scores = points.map(([x, y]) => wishes.reduce((sum, { holds, worth }) => sum + worth * holds(x, y), 0));
      const expected = scores.length > 0 ? ["OPTIMAL_SOLUTION", Math.max(...scores)] : ["UNSATISFIABLE", undefined];
      const { status, objective } = await solve(model, { solver, workLimit: WORK_LIMIT });
      assert.deepEqual([status, objective], expected, model);
    }
  });
}
