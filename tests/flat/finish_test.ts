import { absolute, times } from "../../src/flat/arithmetic.ts";
import { and, equivalent, or } from "../../src/flat/boolean.ts";
import { OPERATORS } from "../../src/flat/operators.ts";
import { MIXED, not, ROOT } from "../../src/flat/ref.ts";
import { assert } from "../assert.ts";
import { renderConstraints } from "./render.ts";
import { Workbench } from "./workbench.ts";

Deno.test("bounds travel along a chain, against the order of posting", () => {
  const bench = new Workbench(), chain = bench.ints("abcde", 1, 5);
  for (let i = 0; i < 4; i++) bench.post([chain[i], [-1, chain[i + 1]]], "<", 0);
  const { constraints, variables, outputs } = bench.model();
  assert.equal(constraints.count, 0);
  assert.deepEqual(outputs.map(({ refs }) => variables.upper[refs[0] >> 1]), [1, 2, 3, 4, 5]);
});

Deno.test("bounds that would crawl for ever are left to the solver", () => {
  const bench = new Workbench(), [x, y, z] = bench.ints("xyz", 0, Infinity);
  for (const [low, high] of [[x, y], [y, z], [z, x]]) bench.post([low, [-1, high]], "<", 0);
  assert.deepEqual(bench.shape().constraints, ["x - y <= -1", "y - z <= -1", "-x + z <= -1"]);
});

Deno.test("a contradiction found late gives an inconsistent model", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", 0, 9);
  bench.post([x, [-1, y]], "!=", 0);
  bench.variables.unify(x, y);
  assert.ok(bench.model().inconsistent);
});

Deno.test("expressions that become equal are merged", () => {
  const bench = new Workbench(), [x, y, z] = bench.ints("xyz", -4, 4);
  const left = times(bench, absolute(bench, x, false), z, false);
  const right = times(bench, z, absolute(bench, y, false), false);
  bench.post([left, right], "!=", 2);
  bench.post([x, [-1, y]], "=", 0);
  assert.deepEqual(bench.shape().constraints, ["abs(x, _1)", "times(z, _1, _2)"]);
});

Deno.test("a reification whose literal becomes fixed is a plain constraint", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", 0, 9), [b] = bench.bools("b");
  bench.enforce(equivalent(bench, b, bench.holds([x, y], "<=", 5), ROOT));
  bench.enforce(or(bench, b, not(bench.holds([x, [-1, y]], "=", 1)), ROOT));
  bench.enforce(not(b));
  assert.deepEqual(bench.shape().constraints, ["-x - y <= -6", "x - y != 1"]);
});

Deno.test("unused definitions go, unless they constrain their arguments", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", -4, 4);
  bench.holds([absolute(bench, x, false), y], "<=", 2);
  bench.post([times(bench, x, y, false)], ">=", 3);
  assert.deepEqual(bench.shape(), {
    constraints: ["times(x, y, _1)"],
    domains: { x: "{-4..4}", y: "{-4..4}", _1: "{3..16}" },
  });
});

Deno.test("without optimising, definitions stay and aliases still go", () => {
  const bench = new Workbench(), [x, y, z] = bench.ints("xyz", 0, 9);
  bench.holds([x, y, z], "<=", 7);
  bench.variables.unify(x, y);
  assert.deepEqual(bench.shape({ optimise: false }).constraints, ["_1 <-> 2*x + z <= 7"]);
});

Deno.test("a sum that is used once moves into its user", () => {
  const bench = new Workbench(), [x, y, z] = bench.ints("xyz", 0, 9), shared = bench.sum([y, [3, z]]);
  bench.post([[2, bench.sum([bench.sum([x, y], 1), x], 2)], z], "!=", 20);
  bench.post([shared, x], "!=", 7);
  bench.post([shared, x], "!=", 9);
  assert.deepEqual(bench.shape().constraints, [
    "y + 3*z - _1 = 0",
    "4*x + 2*y + z != 14",
    "x + _1 != 7",
    "x + _1 != 9",
  ]);
});

Deno.test("nested connectives become one", () => {
  const bench = new Workbench(), [a, b, c, d] = bench.bools("abcd");
  bench.enforce(or(bench, or(bench, not(and(bench, a, b, MIXED)), c, MIXED), d, ROOT));
  bench.output("r", "bool", and(bench, a, and(bench, c, d, MIXED), MIXED));
  assert.deepEqual(bench.shape().constraints, ["or([!a, !b, c, d])", "!r <-> or([!a, !c, !d])"]);
});

Deno.test("a chain of 100,000 partial sums becomes one equation", () => {
  const bench = new Workbench();
  let total = bench.variables.intConstant(0);
  for (let i = 0; i < 100_000; i++) total = bench.sum([total, bench.variables.newBool()]);
  const { constraints } = bench.model({ goal: "minimize", objective: total });
  assert.deepEqual([constraints.count, constraints.pool[constraints.start[0]]], [1, 100_001]);
});

Deno.test("annotations and natives keep their variables, under the new numbers", () => {
  const bench = new Workbench(), { variables } = bench, [x, y] = bench.ints("xy", -3, 3);
  bench.declareNative("unused", ["int"]);
  variables.newBool();
  const size = absolute(bench, x, false), native = bench.declareNative("p", ["int[]", "intValue"]);
  bench.postNative(native, [[x, y], 4]);
  bench.annotate(1, { name: "domain", args: [] });
  bench.postNative(native, [[y, x], 4]);
  variables.unify(x, y);
  const model = bench.model({ search: [{ name: "first", args: [[{ ref: size, kind: "int" }]] }] });
  assert.deepEqual(renderConstraints(model), ["abs(x, _1)", "p([x, x], 4)"]);
  assert.deepEqual(model.search, [{ name: "first", args: [[{ ref: 4, kind: "int" }]] }]);
  assert.deepEqual([...model.constraintAnnotations], [[1, [{ name: "domain", args: [] }]]]);
  assert.equal(model.operators.length, OPERATORS.length + 1);
});

Deno.test("a reification that is needed in one direction keeps only that one", () => {
  const bench = new Workbench(), [x, y, z] = bench.ints("xyz", 0, 9);
  const conclusion = and(bench, bench.holds([x, z], "<=", 4), bench.holds([y], "=", 3), MIXED);
  bench.enforce(or(bench, not(bench.holds([x, y], "=", 7)), conclusion, ROOT));
  bench.post([bench.holds([y, z], "<=", 5), x], "<=", 6);
  assert.deepEqual(bench.shape({ halfReify: true }).constraints, [
    "_1 -> x + z <= 4",
    "_2 <-> y = 3",
    "!_3 <-> or([!_1, !_2])",
    "_4 -> x + y != 7",
    "or([_3, _4])",
    "_5 -> -y - z <= -6",
    "x - _5 <= 5",
  ]);
});

Deno.test("a literal that is output, in the objective or used both ways keeps both directions", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", 0, 9), [a, b] = bench.bools("ab");
  const [shown, costly, both] = [3, 5, 7].map((bound) => bench.holds([x, y], "<=", bound));
  bench.enforce(or(bench, bench.output("s", "bool", shown), both, ROOT));
  bench.enforce(or(bench, not(both), a, ROOT));
  const model = bench.model({ halfReify: true, goal: "minimize", objective: bench.sum([costly, b]) });
  assert.equal(model.constraints.count, 6);
  assert.ok(!model.constraints.half.includes(1));
});
