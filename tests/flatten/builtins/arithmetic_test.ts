import { compile } from "../../../mod.ts";
import { assert } from "../../assert.ts";
import { allOutputs, assertAgreement, assertErrors, assertShown, BOOL, int, shown } from "./checks.ts";

Deno.test("fixed arithmetic is exact", async () => {
  await assertShown({
    "[abs(-3), abs(none), abs(-9007199254740993)]": "[3, <>, 9007199254740993]",
    "[product(empty), product([2, none, -3]), product([3037000499, 3037000499])]": "[1, -6, 9223372030926249001]",
    "product([0.5, 3.0])": "1.5",
    "[round(2.5), round(-2.5), round(-0.4), round(0.49999999999999994)]": "[3, -3, 0, 0]",
    "[ceil(-0.5), floor(-0.5), floor(1e18)]": "[0, -1, 1000000000000000000]",
    "[sqrt(2.25), log(2.0, 8.0), log10(1000), exp(0), cos(0), ln(no_float)]": "[1.5, 3.0, 3.0, 1.0, 1.0, <>]",
    "[xorall([]), xorall([true, true, true]), iffall([]), iffall([true, false])]": "[false, true, true, false]",
    "count([true, false, true])": "2",
  });
  await assertErrors({
    "product([4294967296, 4294967296])": /overflow/,
    "ceil(1e30)": /overflow/,
    "sqrt(-1.0)": /sqrt\(-1\) is not a finite number/,
    "ln(0.0)": /not a finite number/,
  });
});

Deno.test("arithmetic on variables agrees with that on values", async () => {
  await assertAgreement({ a: int("-2..2"), b: int("-1..2"), r: int("-4..4") }, [
    "r = abs(a - b)",
    "r = abs(a - 2)",
    "r = product([a, -2, b, a])",
    "r = product([a])",
  ]);
  await assertAgreement({ a: BOOL, b: BOOL, c: BOOL }, [
    "xorall([a, b, c, true])",
    "iffall([a, not b, c, a])",
    "count([a, b, c]) = 2",
  ]);
});

Deno.test("the bounds of a quotient, remainder and power hold all their values", async () => {
  const ranges = "array[int] of tuple(var int, set of int): r = [(some(i..j), i..j) | i, j in -3..3 where i <= j];";
  const holds = (bounds: string, value: string, where: string) =>
    `forall(x, y in r)({${value} | a in x.2, b in y.2 where ${where}} subset ${bounds}(x.1, y.1))`;
  await assertShown({
    [holds("compute_div_bounds", "a div b", "b != 0")]: "true",
    [holds("compute_mod_bounds", "a mod b", "b != 0")]: "true",
    [holds("compute_pow_bounds", "a ^ b", "a != 0 \\/ b >= 0")]: "true",
    "compute_float_div_bounds(some(-1..3), some(2..4))": "-0.5..1.5",
  }, `function var int: some(set of int: s) :: promise_total :: no_cse = let { var s: x } in x; ${ranges}`);
});

Deno.test("a real function of a variable is one native constraint, bounded by its image", () => {
  const model = "var 1.0..4.0: x; var float: y; constraint y = sqrt(x); constraint sqrt(x) + sin(x) <= 2.5;";
  assert.equal(compile(model).toFlatZinc().match(/constraint float_sqrt\(/g)?.length, 1);
  const traces: string[] = [];
  const bounds = "[lb(sqrt(x)), ub(sqrt(x)), lb(acos(x - 3)), ub(cosh(x - 4)) - cosh(3), ub(floor(x)), lb(ceil(x))]";
  compile(`var 1.0..4.0: x; constraint trace(show(${bounds}));`, { onTrace: (text) => traces.push(text) });
  assert.deepEqual(traces, ["[1.0, 2.0, 0.0, 0.0, 4.0, 1.0]"]);
});

Deno.test("a real function is undefined on a variable outside its domain", async () => {
  const outside = ["sqrt(x) > 0.0", "ln(x + 1.0) < 9.0", "acosh(x) >= 0.0"].map((condition) => `fix(${condition})`);
  assert.deepEqual(await shown(outside, "var float: x = -1.0;"), ["false", "false", "false"]);
});

Deno.test("a float variable rounds as a float does", async () => {
  const variables = "var -7..7: i; var float: x = i / 2; var int: y = round(x) + 10 * ceil(x) + 100 * floor(x);";
  for (const [i, y] of [[-3, -2 - 10 - 200], [4, 2 + 20 + 200], [5, 3 + 30 + 200]]) {
    assert.deepEqual(await allOutputs(`${variables} constraint i = ${i}; output [show(y)];`), [String(y)]);
  }
});
