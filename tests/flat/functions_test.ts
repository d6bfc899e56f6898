import { absolute, divide, maximum, minimum, power, remainder, times } from "../../src/flat/arithmetic.ts";
import { and, or } from "../../src/flat/boolean.ts";
import { element, lookup } from "../../src/flat/element.ts";
import { SET_UNION } from "../../src/flat/operators.ts";
import { FALSE, MIXED, not, ROOT, TRUE } from "../../src/flat/ref.ts";
import { cardinality, setMember, setOperation, subset } from "../../src/flat/sets.ts";
import { assert } from "../assert.ts";
import { Workbench } from "./workbench.ts";

Deno.test("a function of the same arguments is made once", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", -3, 5), [s, t] = bench.sets("st", 1, 3);
  assert.equal(absolute(bench, x, false), absolute(bench, x, false));
  assert.equal(times(bench, x, y, false), times(bench, y, x, false));
  assert.equal(power(bench, x, bench.variables.intConstant(2)), times(bench, x, x, false));
  assert.equal(maximum(bench, [x, y, x], false), maximum(bench, [y, x], false));
  assert.equal(setOperation(bench, SET_UNION, s, t), setOperation(bench, SET_UNION, t, s));
  assert.equal(bench.constraintCount, 5);
});

Deno.test("results have the bounds of their values", () => {
  const bench = new Workbench(), [x] = bench.ints("x", -3, 7), [y] = bench.ints("y", 2, 4);
  assert.deepEqual(bench.boundsOf(times(bench, x, y, false)), [-12, 28]);
  assert.deepEqual(bench.boundsOf(times(bench, x, x, false)), [0, 49]);
  assert.deepEqual(bench.boundsOf(divide(bench, x, y, false)), [-1, 3]);
  assert.deepEqual(bench.boundsOf(remainder(bench, x, y)), [-3, 3]);
  assert.deepEqual(bench.boundsOf(power(bench, y, y)), [4, 256]);
  assert.deepEqual(bench.boundsOf(minimum(bench, [x, y], false)), [-3, 4]);
});

Deno.test("unbounded arguments give sound bounds", () => {
  const bench = new Workbench(), [x] = bench.ints("x", 0, Infinity), [y] = bench.ints("y", -Infinity, -1);
  assert.deepEqual(bench.boundsOf(times(bench, x, y, false)), [-Infinity, 0]);
  assert.deepEqual(bench.boundsOf(divide(bench, x, y, false)), [-Infinity, 0]);
  assert.deepEqual(bench.boundsOf(remainder(bench, y, bench.variables.intConstant(5))), [-4, 0]);
  assert.deepEqual(bench.boundsOf(power(bench, bench.variables.intConstant(2), x)), [1, Infinity]);
  assert.deepEqual(bench.boundsOf(maximum(bench, [y, bench.sum([[-1, x]])], false)), [-Infinity, 0]);
});

Deno.test("a function that the bounds make linear or Boolean needs no constraint of its own", () => {
  const bench = new Workbench();
  const [x] = bench.ints("x", 10, 14);
  const [y] = bench.ints("y", -4, 0);
  const [a, b] = bench.bools("ab");
  const five = bench.variables.intConstant(5);
  assert.equal(times(bench, five, x, false), bench.sum([[5, x]]));
  assert.equal(remainder(bench, x, five), bench.sum([x], -10));
  assert.equal(divide(bench, x, five, false), bench.variables.intConstant(2));
  assert.equal(absolute(bench, y, false), bench.sum([[-1, y]]));
  assert.equal(maximum(bench, [y, x, five], false), x);
  assert.equal(times(bench, a, not(b), false), and(bench, a, not(b), MIXED));
  assert.equal(maximum(bench, [a, b], false), or(bench, a, b, MIXED));
});

Deno.test("a divisor is not zero, even if nothing uses the quotient", () => {
  const bench = new Workbench(), [x, y] = bench.ints("xy", -2, 2), [f, g] = bench.floats("fg", -1, 1);
  divide(bench, x, y, false);
  divide(bench, f, g, true);
  const { constraints, domains } = bench.shape();
  assert.deepEqual([constraints, domains.y], [["float_div(f, g, _1)"], "{-2..-1,1..2}"]);
});

Deno.test("an access keeps only the entries that its index can reach", () => {
  const bench = new Workbench(), [i] = bench.ints("i", [2, 4, 5, 8]);
  bench.output("r", "int", lookup(bench, i, 1, [9, 7, 8, 3, 4, 6]));
  assert.deepEqual(bench.shape(), {
    constraints: ["lookup(i, 2, [7, 7, 3, 4], r)"],
    domains: { i: "{2,4..5}", r: "{3..4,7}" },
  });
});

Deno.test("an access to a simple array is no access", () => {
  const bench = new Workbench(), [i, x] = bench.ints("ix", 1, 3);
  assert.equal(element(bench, i, 1, [x, x, x], "int"), x);
  assert.equal(lookup(bench, i, 0, [7, 1, 2, 3]), i);
  assert.equal(lookup(bench, i, 1, [6, 5, 4]), bench.sum([[-1, i]], 7));
  assert.equal(element(bench, i, 1, [TRUE, FALSE, TRUE], "bool"), bench.holds([i], "!=", 2));
});

Deno.test("a bound on an entry of a fixed array becomes the index's domain", () => {
  const bench = new Workbench(), [i] = bench.ints("i", 1, 5);
  bench.post([lookup(bench, i, 1, [3, 9, 1, 8, 4])], "<", 5);
  assert.deepEqual(bench.shape(), { constraints: [], domains: { i: "{1,3,5}" } });
});

Deno.test("what a set must and may hold decides constraints on it", () => {
  const bench = new Workbench(), [s] = bench.sets("s", 1, 4), [t] = bench.sets("t", 2, 6), { variables } = bench;
  bench.enforce(setMember(bench, variables.intConstant(2), s, ROOT));
  bench.enforce(subset(bench, s, t, ROOT));
  assert.equal(setMember(bench, variables.intConstant(2), t, MIXED), TRUE);
  assert.equal(setMember(bench, variables.intConstant(1), s, MIXED), FALSE);
  assert.deepEqual(bench.boundsOf(cardinality(bench, s)), [1, 3]);
});
