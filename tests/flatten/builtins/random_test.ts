import { assert } from "../../assert.ts";
import { assertErrors, shown } from "./checks.ts";

const DRAWS = 4000;

/** Each distribution's mean and variance. */
const MOMENTS: Record<string, [number, number]> = {
  "uniform(1, 6)": [3.5, 35 / 12],
  "uniform(2.0, 4.0)": [3, 1 / 3],
  "uniform({1, 2, 9})": [4, 38 / 3],
  "bool2int(bernoulli(0.25))": [0.25, 3 / 16],
  "binomial(10, 0.3)": [3, 2.1],
  "binomial(100000, 0.3)": [30000, 21000],
  "poisson(2)": [2, 2],
  "poisson(500.0)": [500, 500],
  "discrete_distribution([1, 0, 3])": [1.5, 0.75],
  "normal(5, 2.0)": [5, 4],
  "ln(lognormal(1.0, 0.5))": [1, 0.25],
  "exponential(4)": [1 / 4, 1 / 16],
  "gamma(3, 2.0)": [6, 12],
  "gamma(0.5, 1.0)": [0.5, 0.5],
  "weibull(2, 1.0)": [Math.sqrt(Math.PI) / 2, 1 - Math.PI / 4],
  "atan((cauchy(1, 2.0) - 1) / 2)": [0, Math.PI ** 2 / 12],
  "chisquared(4)": [4, 8],
  "fdistribution(10, 40)": [40 / 38, 2 * 40 ** 2 * 48 / (10 * 38 ** 2 * 36)],
  "tdistribution(12)": [0, 1.2],
};

Deno.test("each distribution has its mean and variance", async () => {
  const draws = Object.keys(MOMENTS), samples = await shown(draws.map((draw) => `[${draw} | i in 1..${DRAWS}]`));
  draws.forEach((draw, i) => {
    const sample: number[] = JSON.parse(samples[i]), [mean, variance] = MOMENTS[draw];
    const average = (of: (x: number) => number) => sample.reduce((sum, x) => sum + of(x), 0) / DRAWS;
    assert.ok(Math.abs(average((x) => x) - mean) < 4 * Math.sqrt(variance / DRAWS), `mean of ${draw}`);
    assert.ok(Math.abs(average((x) => (x - mean) ** 2) / variance - 1) < 0.2, `variance of ${draw}`);
  });
});

Deno.test("the seed decides the draws", async () => {
  const draw = (seed: number) => shown(["[uniform(1, 1000) | i in 1..5]"], "", seed);
  assert.deepEqual(await draw(7), await draw(7));
  assert.notDeepEqual(await draw(7), await draw(8));
});

Deno.test("impossible parameters are errors", () =>
  assertErrors({
    "uniform(2, 1)": /not empty/,
    "bernoulli(1.5)": /probability/,
    "gamma(0.0, 1.0)": /positive/,
    "discrete_distribution([0, 0])": /positive weight/,
  }));
