import { and, equivalent, or } from "../../src/flat/boolean.ts";
import { Inconsistency } from "../../src/flat/builder.ts";
import { member } from "../../src/flat/linear.ts";
import { FALSE, MIXED, not, TRUE } from "../../src/flat/ref.ts";
import { Fault } from "../../src/values/fault.ts";
import { IntSet } from "../../src/values/int_set.ts";
import { assert } from "../assert.ts";
import { Workbench } from "./workbench.ts";

Deno.test("spellings and negations of one comparison share a literal", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", 0, 9), less = bench.holds([x, [-1, y]], "<", 0);
  assert.equal(bench.holds([y, [-1, x]], ">=", 1), less);
  assert.equal(bench.holds([[-3, y], x, [2, x]], "<=", -2), less);
  assert.equal(bench.holds([x, [-1, y]], ">=", 0), not(less));
  assert.equal(bench.holds([x], "!=", 4), not(bench.holds([[-2, x]], "=", -8)));
  assert.equal(bench.constraintCount, 2);
});

Deno.test("a long sum shares whatever the order of its terms", () => {
  const bench = new Workbench(), terms = bench.ints("abcdefghijklmnopqrstuvwxyz", 0, 9).map((x, i) => [i + 1, x]);
  assert.equal(bench.holds(terms.toReversed(), "<=", 500), bench.holds(terms, "<=", 500));
  assert.equal(bench.sum(terms.toReversed(), 1), bench.sum(terms, 1));
  assert.notEqual(bench.sum(terms, 2), bench.sum(terms, 1));
});

Deno.test("a constraint at root decides its reifications, earlier and later", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", 0, 9), earlier = bench.holds([x, y], "=", 9);
  bench.post([x, y], "=", 9);
  assert.equal(bench.variables.resolve(earlier), TRUE);
  assert.equal(bench.holds([y, x], "!=", 9), FALSE);
  assert.deepEqual(bench.shape().constraints, ["x + y = 9"]);
});

Deno.test("unary constraints become domains, and an equation of two variables makes them one", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", 0, 9);
  bench.post([x], "!=", 5);
  bench.post([[2, y]], ">", 4);
  bench.post([x, [-1, y]], "=", 0);
  assert.equal(bench.variables.resolve(y), x);
  assert.deepEqual(bench.shape(), { constraints: [], domains: { x: "{3..4,6..9}" } });
});

Deno.test("bounds that a root constraint moves decide later reifications", () => {
  const bench = new Workbench(), [a] = bench.ints("a", 1, 10), [b] = bench.ints("b", 1, 5);
  bench.post([a, [-1, b]], "<", 0);
  assert.deepEqual([bench.boundsOf(a), bench.boundsOf(b)], [[1, 4], [2, 5]]);
  assert.equal(bench.holds([a], ">", 5), FALSE);
});

Deno.test("an unbounded variable gets bounds from an equation, unless another is unbounded too", () => {
  const bench = new Workbench(), [x, y, z] = bench.ints("xyz", -Infinity, Infinity), [a, b] = bench.ints("ab", 1, 3);
  bench.post([[2, x], [-3, a], [-1, b]], "=", 1);
  bench.post([y, z, a], "<=", 0);
  assert.deepEqual([bench.boundsOf(x), bench.boundsOf(y)], [[3, 6], [-Infinity, Infinity]]);
});

Deno.test("an equation that the common divisor rules out is false", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", -Infinity, Infinity);
  assert.equal(bench.holds([[4, x], [6, y]], "=", 3), FALSE);
  assert.throws(() => bench.post([[4, x], [6, y]], "=", 3), Inconsistency);
});

Deno.test("sums of Booleans that are connectives become those", () => {
  const bench = new Workbench(), [a, b] = bench.bools("ab"), [x] = bench.ints("x", 0, 1);
  assert.equal(bench.holds([[3, a]], ">", 1), a);
  assert.equal(bench.holds([x], "=", 0), not(x));
  assert.equal(bench.sum([[-1, a]], 1), not(a));
  assert.equal(bench.holds([a, [2, b]], ">=", 1), or(bench, a, b, MIXED));
  assert.equal(bench.holds([a, not(b)], "=", 2), and(bench, a, not(b), MIXED));
  assert.equal(bench.holds([a, b], "!=", 1), equivalent(bench, a, b, MIXED));
});

Deno.test("the domain gives a unary constraint its simplest form", () => {
  const bench = new Workbench(), [x] = bench.ints("x", [1, 4, 5, 9]), [y] = bench.ints("y", [2, 7]);
  const isIn = (...values) => member(bench, x, IntSet.of(values), MIXED);
  assert.equal(bench.holds([x], "<=", 3), bench.holds([x], "<=", 1));
  assert.equal(bench.holds([y], "=", 2), not(bench.holds([y], "=", 7)));
  assert.equal(isIn(3, 4), bench.holds([x], "=", 4));
  assert.equal(isIn(5, 8, 9), bench.holds([x], ">", 4));
  assert.equal(isIn(1, 5), not(isIn(4, 9)));
  assert.equal(bench.holds([x, [-1, y]], "=", 0), FALSE);
});

Deno.test("sums too large to be exact give no wrong deduction", () => {
  const bench = new Workbench(), big = Number.MAX_SAFE_INTEGER, [x, y] = bench.ints("xy", big - 3, big);
  // 3x is not a double here, yet x = big - 3 and y = big - 2 is a solution.
  bench.post([[3, x], [-3, y], bench.ints("z", 3, 4)[0]], "=", 0);
  assert.ok(bench.variables.allows(x, big - 3) && bench.variables.allows(y, big - 2));
  assert.equal(bench.boundsOf(bench.sum([x, y]))[1], Infinity);
});

Deno.test("a constant or a coefficient past 2^53 is an error", () => {
  const bench = new Workbench(), [x] = bench.ints("x", 0, 9);
  assert.throws(() => bench.sum([[2 ** 30, bench.variables.intConstant(2 ** 30)]]), Fault);
  assert.throws(() => bench.sum([[2 ** 52, x], [2 ** 52, x]]), Fault);
});

Deno.test("a comparison with infinity is decided", () => {
  const bench = new Workbench(), [x] = bench.ints("x", -Infinity, Infinity);
  assert.deepEqual(["<=", ">", "="].map((symbol) => bench.holds([x], symbol, Infinity)), [TRUE, FALSE, FALSE]);
});

Deno.test("a strict bound on a float stays a constraint", () => {
  const bench = new Workbench(), [x] = bench.floats("x", 0, 9);
  bench.post([[2, x]], "<=", 5);
  bench.post([x], ">", 1);
  assert.deepEqual(bench.shape(), { constraints: ["-x < -1"], domains: { x: "1..2.5" } });
});

Deno.test("rounding noise does not make a float model inconsistent", () => {
  const bench = new Workbench(), [x, y, z] = bench.floats("xyz", 0, 9);
  bench.post([x], "=", 0.1);
  bench.post([y], "=", 0.2);
  bench.post([z], ">=", 3);
  bench.post([x, y], "=", 0.3);
  bench.post([[0.1, z]], "<=", 0.3);
  assert.deepEqual(bench.boundsOf(z), [3, 3]);
});

Deno.test("a float comparison of integers is an integer one", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", 0, 9), [f] = bench.floats("f", 0.5, 20);
  bench.post([f, [-1, x]], "=", 0);
  bench.post([f, y], "<", 7.5);
  assert.deepEqual(bench.shape(), { constraints: ["x + y <= 7"], domains: { x: "{1..7}", y: "{0..6}" } });
});

Deno.test("a tiny float is not zero to an integer", () => {
  const bench = new Workbench(), [x, y, z] = bench.ints("xyz", -5, 5), [f] = bench.floats("f", 1e-10, 9);
  bench.post([x], "<", 1e-10);
  bench.post([y, [-1, f]], "=", 0);
  bench.post([[0.1, z]], "<=", 0.3);
  assert.deepEqual([x, y, z].map((ref) => bench.boundsOf(ref)), [[-5, 0], [1, 5], [-5, 3]]);
});

Deno.test("a bound that only integers past 2^53 could meet is an error", () => {
  const bench = new Workbench(), [x] = bench.ints("x", 0, Infinity);
  assert.throws(() => bench.post([x], ">", Number.MAX_SAFE_INTEGER), Fault);
});
