import * as op from "../../../src/flat/operators.ts";
import { assert } from "../../assert.ts";
import { useBuild } from "../builds.ts";
import { run } from "./harness.ts";
import { Model } from "./model.ts";

/** Solves a model in both kernels. `fill` is given a maker of unbounded integers, and returns the outputs. */
function wideTest(name, fill, expect, options = {}) {
  Deno.test(name, async () => {
    for (const build of ["debug", "release"]) {
      const model = new Model(), unbounded = () => model.int(-Infinity, Infinity);
      model.outputs = fill(model, unbounded);
      await useBuild(build);
      const { solutions, progress, statistics } = await run(model.flat(), options);
      expect(solutions.map(({ numbers }) => model.outputs.map((ref) => numbers[ref >> 1])), progress, statistics);
    }
  });
}

const provesExactly = (expected) => (solutions, progress) => {
  assert.deepEqual([solutions.sort(), progress], [expected, "exhausted"]);
};

wideTest("a solution far outside the first working bounds is found, and proved the only one", (model, unbounded) => {
  const x = unbounded(), y = unbounded();
  model.post(op.TIMES, x, x, y);
  model.post(op.LINEAR_EQ, [1], [y], 12345678 ** 2);
  return [x];
}, provesExactly([[-12345678], [12345678]]));

wideTest("two equations in two unbounded integers have their one solution proved", (model, unbounded) => {
  const x = unbounded(), y = unbounded();
  model.post(op.LINEAR_EQ, [1, 1], [x, y], 10);
  model.post(op.LINEAR_EQ, [1, -1], [x, y], 2);
  return [x, y];
}, provesExactly([[6, 4]]));

wideTest("a cycle of strict inequalities is refuted without crawling", (model, unbounded) => {
  const xs = [unbounded(), unbounded(), unbounded()];
  xs.forEach((x, i) => model.post(op.LINEAR_LE, [1, -1], [x, xs[(i + 1) % 3]], -1));
  return xs;
}, (solutions, progress, { work }) => {
  provesExactly([])(solutions, progress);
  assert(work < 1e5);
});

wideTest("an integer is not both even and odd", (model, unbounded) => {
  const x = unbounded();
  model.post(op.LINEAR_EQ, [1, -2], [x, unbounded()], 0);
  model.post(op.LINEAR_EQ, [1, -2], [x, unbounded()], 1);
  return [x];
}, provesExactly([]));

wideTest("an optimum is proved when the objective bounds the integers", (model, unbounded) => {
  const x = model.int(0, Infinity), y = model.int(0, Infinity), cost = unbounded();
  model.post(op.LINEAR_LE, [-3, -5], [x, y], -100001);
  model.post(op.LINEAR_EQ, [2, 3, -1], [x, y, cost], 0);
  Object.assign(model, { goal: "minimize", objective: cost });
  return [cost];
}, (solutions, progress) => assert.deepEqual([solutions.at(-1), progress], [[60001], "exhausted"]));

wideTest("an objective without a bound is never called optimal", (model, unbounded) => {
  Object.assign(model, { goal: "maximize", objective: unbounded() });
  return [model.objective];
}, (_, progress) => assert.equal(progress, "incomplete"));

wideTest("solutions that only exist past 53 bits are not denied", (model, unbounded) => {
  const x = model.int(2 ** 40, 2 ** 40 + 1);
  model.post(op.TIMES, x, model.int(2 ** 40, 2 ** 40 + 1), unbounded());
  return [x];
}, (solutions, progress) => assert.deepEqual([solutions, progress], [[], "incomplete"]));

wideTest("sums that would pass 64 bits do not wrap around", (model) => {
  const x = model.int(0, 2 ** 50), y = model.int(0, 2 ** 50);
  model.post(op.LINEAR_EQ, [2 ** 40, 2 ** 40 + 1], [x, y], 5 * 2 ** 40 + 2);
  return [x, y];
}, provesExactly([[3, 2]]));

wideTest(
  "endless solutions keep coming, each once, as the working bounds widen",
  (_, unbounded) => [unbounded()],
  (solutions) => {
    assert.equal(new Set(solutions.flat()).size, 3000);
  },
  { limit: 3000 },
);
