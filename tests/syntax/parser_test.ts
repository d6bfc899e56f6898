import { assert } from "../assert.ts";
import { errorsOf, shown, testErrors, testValues } from "../flatten/pipeline.ts";

testValues("operators bind as the grammar says", [
  ["1 + 2 * 3 - 4", "3"],
  ["-2 ^ 2", "-4"],
  ["2 ^ 3 ^ 2", "64"],
  ["7 - 2 - 1", "4"],
  ["2 * <> default 3", "6"],
  ["false -> false -> false", "false"],
  ["true \\/ true /\\ false", "true"],
  ["true xor true \\/ true", "true"],
  ["false <-> false \\/ true", "false"],
  ["not false /\\ false", "false"],
  ["1..2 union 4..5 intersect 5..9", "{1,2,5}"],
  ["1 + 1 in 2..1 + 2", "true"],
  ["3 `max` 4 * 2", "8"],
  ["'+'(1, 2)", "3"],
]);

testValues("Unicode operators mean their ASCII forms", [
  ["¬false ∧ (false ∨ true) ∧ (false → true) ∧ (true ← false) ∧ (true ↔ true) ∧ (true ⊻ false)", "true"],
  ["1 ≠ 2 ∧ 1 ≤ 1 ∧ 2 ≥ 1 ∧ 1 ∈ {1} ∧ {1} ⊆ {1, 2} ∧ {1, 2} ⊇ {1}", "true"],
  ["{1} ∪ {3, 4} ∩ {3}", "{1,3}"],
  ["2.0⁻¹", "0.5"],
]);

testValues("literals are read exactly", [
  ["0x1F + 0o17", "46"],
  ["0x1.8p1", "3.0"],
  ["1e3", "1000.0"],
  ["9223372036854775807", "9223372036854775807"],
  ["-9223372036854775808", "-9223372036854775808"],
  ["[9007199254740993, -0]", "[9007199254740993, 0]"],
  ["[1, 2.5, -3]", "[1.0, 2.5, -3.0]"],
  ["[true, 2]", "[1, 2]"],
  ['"\\x41\\101\\t" = "AA\\t"', "true"],
  ['"a\\(1 + (2))b\\("c\\(3)")" = "a3b\\"c3\\""', "true"],
  ["1 /* a % b */ + % c\n 2", "3"],
]);

testValues("array literals take the index sets that they spell out", [
  ["index_set([3: 1, 2, 3])", "3..5"],
  ["[2: 5, 1: 6][1]", "6"],
  ["[(1, 2): 3, (1, 3): 4][1, 3]", "4"],
  ["[| 1, 2 | 3, 4 |][2, 1]", "3"],
  ["[| 5: 6: | 0: 1, 2 | 1: 3, 4 |][0, 6]", "2"],
  ["[| | 1, 2 | 3, 4 |, | 5, 6 | 7, 8 | |][2, 1, 2]", "6"],
  ["length([| |])", "0"],
  ["[i + 1: i * i | i in 1..3][4]", "9"],
]);

testValues("generators bind in order, and conditions filter", [
  ["sum(i, j in 1..3 where i < j)(10 * i + j)", "48"],
  ["[k | i in 1..3, k = i * i where k > 1]", "[4, 9]"],
  ["[i | i in [3, 1], _ in 1..2]", "[3, 3, 1, 1]"],
  ["[j | i in 1..3, j in 1..i where i != 2 /\\ j > 1]", "[2, 3]"],
  ["{i mod 2 | i in 1..5}", "0..1"],
  ["[b | b in {true, false}]", "[false, true]"],
]);

Deno.test("names may be quoted, or hold letters of any script", () => {
  assert.equal(shown("'two words' + größe", "int: 'two words' = 1; int: größe = 2;"), "3");
});

testErrors("a syntax error names the place and what was expected", [
  ["var 1..3: x\n@constraint x > 1;", /expected `;`, found `constraint`/],
  ["int: n = (1 + 2@;", /expected `\)`/],
  ["int: @type = 3;", /`type` is a reserved word/],
  ["bool: b = 1 < 2 @< 3;", /join two comparisons/],
  ['string: s = @"open;\n', /not closed/],
  ['string: s = "a@\\qb";', /`\\q` is not an escape/],
  ["int: n = 1; @/* open", /never closed/],
  ["string: s = @“a”;", /U\+201C.*write `"`/],
  ["int: n = @9223372036854775808;", /64 bits/],
  ["any: m = [| 1, 2 | @3 |];", /this row has 1 elements, but the first has 2/],
  ["any: a = [1: 1, 2: 2, @3];", /needs an index/],
  ["constraint forall(@1 in 1..2)(true);", /expected a generator/],
  ["int: n = if true then 1 else 2@;", /expected `endif`/],
]);

Deno.test("nesting beyond the stack is refused, not a crash", () => {
  assert.equal(errorsOf(`int: n = ${"(".repeat(100_000)}1${")".repeat(100_000)};`)[0].kind, "limit");
});

Deno.test("one run reports the syntax errors of several items", () => {
  const model = "int: a = ;\nconstraint let {\n  int: b = *;\n  int: c = 1;\n} in true; % note\n\nint: d = 1;\nint e;";
  assert.deepEqual(errorsOf(model).map(({ location }) => location.line), [1, 3, 8]);
});
