import { checkSolution } from "../../src/flat/check.ts";
import { inconsistentModel } from "../../src/flat/finish.ts";
import { Source } from "../../src/source/source.ts";
import { assert } from "../assert.ts";
import { Workbench } from "./workbench.ts";

/** Checks the values of the variables after the constant true. */
const check = (model, ...values) => checkSolution(model, { numbers: Float64Array.of(1, ...values), sets: new Map() });

Deno.test("a violation names its constraint and line", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", 0, 9);
  bench.span = bench.registerSpan({ source: new Source("plan.mzn", "\nx + y != 4"), start: 1, end: 11 });
  bench.post([x, y], "!=", 4);
  const model = bench.model();
  assert.equal(check(model, 1, 2), undefined);
  assert.equal(check(model, 1, 3), "constraint 0 (linear_ne) from plan.mzn:2 does not hold");
});

Deno.test("a value must be in its domain", () => {
  const bench = new Workbench();
  bench.ints("x", [1, 2, 4]);
  const model = bench.model();
  assert.equal(check(model, 4), undefined);
  for (const value of [0, 1.5, 3, 5, NaN]) assert.match(check(model, value), /domain/);
});

Deno.test("integer sums are checked exactly past 2^53", () => {
  const bench = new Workbench(), [x, y, z] = bench.ints("xyz", -Infinity, Infinity), big = 2 ** 53 - 1;
  bench.post([[5, x], z, [-5, y]], "=", 0);
  const model = bench.model();
  assert.equal(check(model, big - 1, big, 5), undefined);
  assert.notEqual(check(model, big, big, 1), undefined);
});

Deno.test("floats have a tolerance, but not in a strict comparison", () => {
  const bench = new Workbench(), [x, y] = bench.floats("xy", -9, 9);
  bench.post([x, y], "=", 1);
  bench.post([x, [-1, y]], "<", 0);
  const model = bench.model();
  assert.equal(check(model, 0.25, 0.75 + 1e-9), undefined);
  assert.match(check(model, 0.25, 0.751), /float_eq/);
  assert.match(check(model, 0.5, 0.5), /float_lt/);
});

Deno.test("what cannot be checked is a violation", () => {
  const bench = new Workbench();
  bench.postNative(bench.declareNative("toString", ["int"]), bench.ints("x", 1, 2));
  assert.match(check(bench.model(), 1), /toString/);
  assert.notEqual(check(inconsistentModel()), undefined);
});
