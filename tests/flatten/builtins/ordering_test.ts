import { assert } from "../../assert.ts";
import { allOutputs, assertAgreement, assertErrors, assertShown, assertUndefined, int, optInt, SET } from "./checks.ts";

Deno.test("min and max keep the type, and skip absent elements", () =>
  assertShown({
    "[min(3, -1), max(3, -1), min([4, 2, 9]), max({4, 2, 9}), max([none, -3])]": "[-1, 3, 2, 9, -3]",
    "[min(Blue, Green), max([Red, Blue]), min(Colour)]": "[Green, Blue, Red]",
    "max(1, 2.5)": "2.5",
    "max(9007199254740993, 9007199254740992)": "9007199254740993",
    "[min_weak([none, 3]), max_weak([none, none])]": "[3, <>]",
    "[arg_min([0: 2, 1: 1, 2: 1]), arg_max([1.0, 3.0, 3.0]), arg_min([true, false])]": "[1, 2, 2]",
    "arg_max([Red: 1, Green: 5])": "Green",
  }));

Deno.test("nothing has no extreme", () =>
  assertUndefined(["min(empty)", "max(1..0)", "max([none])", "arg_min(empty)"]));

Deno.test("sorting is stable and numeric", async () => {
  await assertShown({
    "sort([10, 9, -1, 9])": "[-1, 9, 9, 10]",
    "sort([Blue, Red])": "[Red, Blue]",
    "sort([true, false])": "[false, true]",
    'sort_by(["a", "b", "c"], [2.5, 1.0, 1.0])': '["b", "c", "a"]',
    "arg_sort([3: 3, 4: 1, 5: 1])": "[4, 5, 3]",
    "[lex_less([1], [1, 0]), lex_less(empty, empty), lex_lesseq(empty, empty), lex_lesseq([2], [1, 9])]":
      "[true, false, true, false]",
  });
  await assertErrors({ "sort_by([1, 2], [1])": /2 elements by 1 keys/ });
});

Deno.test("extremes of variables agree with those of values", async () => {
  await assertAgreement({ a: int("-1..2"), b: int("{0, 2}"), r: int("-1..2") }, [
    "r = min(a, b)",
    "r = max([a, b - 1, 0])",
    "r = max([i | i in [a, b] where i < 2])",
  ]);
  await assertAgreement({ a: optInt("-1..1"), b: optInt("1..2"), r: optInt("-1..2") }, [
    "r = min([a, b])",
    "r = max([a, b, <>])",
    "r = min_weak([a, b])",
    "r = max_weak([a, b])",
  ]);
  await assertAgreement({ s: SET, r: int("0..4") }, ["r = min(s)", "r = max(s)"]);
});

Deno.test("the extreme of optional variables needs no bounds", async () => {
  const model = `var opt int: a; var opt int: b; var int: r = max([a, b]);
    constraint absent(a) /\\ b = -5; output [show(r)];`;
  assert.deepEqual(await allOutputs(model), ["-5"]);
});
