import { assertAgreement, assertShown, assertUndefined, OPT_BOOL, optInt } from "./checks.ts";

Deno.test("an absent operand is the identity of an ordinary operator, and absorbs a weak one", async () => {
  await assertShown({
    "[none + 3, none + none, none * 3, 3 - none, 3 div none]": "[3, 0, 3, 3, 3]",
    "[none - 3, -none, none div 0, 3 mod none, none mod 0]": "[<>, <>, <>, <>, <>]",
    "[none ~+ 3, 3 ~- none, 2 ~* 3, 7 ~div 2, 7 ~div none]": "[<>, <>, 6, 3, <>]",
    "[no_float + 1.5, 3.0 / no_float, no_float / 2.0, 3.0 ~/ 2.0]": "[1.5, 3.0, <>, 1.5]",
    "[sum([1, none, 2]), count([true, no_bool])]": "[3, 1]",
    "[none < 1, 1 < none, none ~= 1, none ~!= none, 1 ~= 2]": "[true, true, true, true, false]",
    "[no_bool /\\ true, no_bool \\/ false, true -> no_bool, no_bool <-> false, not no_bool]":
      "[true, false, true, true, <>]",
    "[forall([no_bool]), exists([no_bool]), clause([false], [no_bool]), xorall([no_bool])]":
      "[true, false, true, true]",
    "[occurs(none), absent(none), occurs(1), absent({1})]": "[false, true, true, false]",
  });
  await assertUndefined(["deopt(none)", "deopt([1, none])", "(1 ~div 0)"]);
});

Deno.test("optional integer variables behave as optional values", () =>
  assertAgreement({ a: optInt("-1..1"), b: optInt("{0, 2}"), r: optInt("1..2") }, [
    ...["+", "-", "*", "div", "mod", "~+", "~-", "~*", "~div"].map((operator) => `r = a ${operator} b`),
    ...["<", "<=", ">", ">=", "~=", "~!="].map((operator) => `a ${operator} r`),
    "r = -a",
    "r = abs(a)",
    "r = sum([a, b])",
    "r = product([a, b])",
    "occurs(a) /\\ absent(r)",
    "occurs(r) -> deopt(r) = b",
  ]));

Deno.test("optional Boolean variables behave as optional values", () =>
  assertAgreement({ a: OPT_BOOL, b: OPT_BOOL }, [
    ...["/\\", "\\/", "->", "<-", "<->", "xor", "~=", "~!=", "<"].map((operator) => `a ${operator} b`),
    ...["forall", "exists", "xorall", "iffall"].map((aggregate) => `${aggregate}([a, b])`),
    "(not a) = b",
    "clause([a], [b])",
    "count([a, b]) = 1",
  ]));
