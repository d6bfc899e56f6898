import { isImprovingRay, isSolution, provesInfeasible, provesOptimal } from "../../src/solve/linear_check.ts";
import { assert } from "../assert.ts";
import { problemOf } from "../wasm/lp/problems.ts";

const of = (...values) => new Float64Array(values);

Deno.test("a solution must keep its bounds, its rows and its integrality", () => {
  const problem = problemOf([[0, 0, 3, true], [0, 0, Infinity]], [[2, [1, 1], 4]]);
  assert.ok(isSolution(problem, of(1, 1 - 1e-7)));
  for (const values of [of(4, 0), of(1, 0.99999), of(3, 1.00001), of(1.0000001, 1), of(1, NaN)]) {
    assert.ok(!isSolution(problem, values), values.join());
  }
});

Deno.test("duals prove only an optimum", () => {
  const problem = problemOf([[2, 0, 3], [3, 0, Infinity]], [[4, [1, 1], Infinity]]);
  assert.ok(provesOptimal(problem, of(3, 1), of(3)));
  assert.ok(!provesOptimal(problem, of(2.999, 1.001), of(3)));
  assert.ok(!provesOptimal(problem, of(3, 1), of(2)));
  assert.ok(!provesOptimal(problem, of(3, 1), of(3.001)));
  assert.ok(!provesOptimal(problemOf([[1, 0, 1], [-3e-8, 0, Infinity]], []), of(0, 0), of()));
});

Deno.test("multipliers prove infeasibility only if the combined row cannot hold", () => {
  const withSide = (side) =>
    problemOf([[0, 0, Infinity], [0, 0, Infinity]], [[2, [1, 1], Infinity], [-Infinity, [1, 2], side]]);
  assert.ok(provesInfeasible(withSide(1), of(1, -1)));
  assert.ok(!provesInfeasible(withSide(1), of(1, -0.9)));
  assert.ok(!provesInfeasible(withSide(2), of(1, -1)));
});

Deno.test("a ray must improve the objective and meet no bound or row", () => {
  const problem = problemOf([[-1, 0, Infinity], [0, 0, Infinity]], [[-Infinity, [1, -1], 1]]);
  assert.ok(isImprovingRay(problem, of(1, 1)));
  for (const ray of [of(1, 0.999), of(0, 1), of(0, 0), of(-1, -1)]) {
    assert.ok(!isImprovingRay(problem, ray), ray.join());
  }
});
