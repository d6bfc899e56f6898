import * as op from "../../../src/flat/operators.ts";
import { assert } from "../../assert.ts";
import { useBuild } from "../builds.ts";
import { seeded } from "../seeded.ts";
import { run } from "./harness.ts";
import { intSearch, Model } from "./model.ts";

/** Random clauses that a hidden assignment meets. In a fixed order, their first solution is hard to reach. */
function clauses(fixed = []) {
  const random = seeded(3), model = new Model(), xs = Array.from({ length: 230 }, () => model.bool());
  const hidden = xs.map((x) => x + random(0, 1));
  while (model.constraints.length < 4.2 * xs.length) {
    const literals = [0, 1, 2].map(() => hidden[random(0, xs.length - 1)] ^ random(0, 1));
    if (new Set(literals.map((literal) => hidden.includes(literal))).size === 2) {
      model.post(op.OR, literals);
    }
  }
  fixed.forEach((value, i) => model.post(op.OR, [xs[i] + 1 - value]));
  return { model, xs, valuesIn: ({ numbers }) => xs.map((x) => numbers[x >> 1]) };
}

Deno.test("a search that gets help still gives its solutions in the annotation's order", async () => {
  await useBuild("release");
  const { model, xs, valuesIn } = clauses();
  model.search = [intSearch(xs, "input_order", "indomain_min")];
  const { solutions, statistics } = await run(model.flat(), { limit: 20, budget: 100_000 });
  const words = solutions.map((solution) => valuesIn(solution).join(""));
  assert(statistics.lookaheadWork > 0);
  assert.deepEqual(words, [...new Set(words)].sort());
  const first = valuesIn(solutions[0]);
  for (let i = first.indexOf(1); i >= 0; i = first.indexOf(1, i + 1)) {
    const earlier = await run(clauses([...first.slice(0, i), 0]).model.flat(), { limit: 1, budget: 100_000 });
    assert.equal(earlier.progress, "exhausted", `variable ${i} could have been false`);
  }
});
