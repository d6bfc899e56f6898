import { assert } from "../../assert.ts";
import {
  allOutputs,
  assertAgreement,
  assertErrors,
  assertShown,
  assertUndefined,
  BOOL,
  int,
  optInt,
  SET,
} from "./checks.ts";

const GRID = "array[3..4, 5..7] of int: grid = array2d(3..4, 5..7, 1..6);";

Deno.test("arrays report their index sets, with enums kept", () =>
  assertShown({
    "length(grid)": "6",
    "[index_set_1of2(grid), index_set_2of2(grid)]": "[3..4, 5..7]",
    "index_set_3of3(array3d(1..1, 2..2, 7..8, [1, 2]))": "7..8",
    "index_set(array1d(5..4, empty))": "{}",
    "index_set_2of2(array2d(1..0, 1..3, empty))": "1..3",
    "min(index_set([Green: 1, Blue: 2]))": "Green",
    "[has_index(0, [1]), has_index(1, [1])]": "[false, true]",
    "[index_sets_agree([1], [2]), index_sets_agree([1], [0: 1]), index_sets_agree(empty, [])]": "[true, false, true]",
  }, GRID));

Deno.test("reshaping keeps row-major order", () =>
  assertShown({
    "array1d(grid)[4]": "4",
    "array2d(0..2, 0..1, grid)[1, 1]": "4",
    "arrayXd(grid, 11..16)[4, 5]": "14",
    "index_set(array1d(0.., [7, 8, 9]))": "0..2",
    "index_set_2of2(array2d(1..2, ..9, grid))": "7..9",
    "array2d([2, 1], [5, 4], [1, 2, 3, 4])": "[4, 3, 2, 1]",
    "arrayNd([2, 3, 1], [20, 30, 10])": "[10, 20, 30]",
    "array_index_shift(0..9, 0..0, grid)[1, 2]": "6",
    "shift_index_set(5..9, {2, 4})": "5..6",
    "reverse([3: 1, 4: 2, 5: 3])[3]": "3",
    "zip([0: 1, 1: 2], [0: true, 1: false])[1]": "(2, false)",
    "unzip([(1, Red), (2, Blue)])": "([1, 2], [Red, Blue])",
  }, GRID));

Deno.test("a shape that does not fit is an error", () =>
  assertErrors({
    "array1d(0..2, [1, 2])": /need 3 elements, but the array has 2/,
    "array2d(1..2, 1.., [1, 2, 3])": /the array has 3/,
    "array1d({1, 3}, [1, 2])": /must be a range/,
    "arrayNd([1, 1], [1, 2])": /repeated/,
    "zip([1], [0: 1])": /\[1..1\] and \[0..0\] do not match/,
    "grid ++ [| 1, 2, 3 |]": /cannot join/,
  }, GRID));

Deno.test("arrays are cut and joined along any dimension", () =>
  assertShown({
    "row(grid, 4)": "[4, 5, 6]",
    "col(grid, 6)[4]": "5",
    "slice_1d(grid, [3..4, 7..7], 0..1)[1]": "6",
    "select_from_index_2(grid, {5, 7})[4, 2]": "6",
    "select_from_index_2(grid, 6..7)[3, 6]": "2",
    "(grid ++ grid)[3, 6]": "2",
    "concat_index_2(grid, array2d(3..4, 0..0, [8, 9]))": "[1, 2, 3, 8, 4, 5, 6, 9]",
  }, GRID));

Deno.test("a slice outside its array is undefined", () =>
  assertUndefined(["row([| 1 | 2 |], 3)", "col([| 1 | 2 |], 0)", "select_from_index_1([1, 2], {1, 3})"]));

Deno.test("membership of an array holds of variables as of values", async () => {
  await assertShown({ "[2 in [1, 2], 3 in [1, 2], none in [none], {1} in [{1, 2}]]": "[true, false, true, false]" });
  await assertAgreement({ a: int("0..2"), b: optInt("1..2") }, [
    "a in [2, 0]",
    "b in [a, <>]",
    "has_element(1, [a, b])",
  ]);
  await assertAgreement({ s: SET, t: SET }, ["s in [t, {1}]"]);
});

Deno.test("arrays of variables compare in dictionary order", async () => {
  await assertAgreement({ a: int("0..2"), b: int("0..2"), c: int("0..1") }, ["[a, b] < [b, c]", "[a, 1] >= [b, c]"]);
  await assertAgreement({ a: BOOL, b: BOOL, c: BOOL }, ["[a, b] <= [b, c]", "[| a | b |] > [| c | a |]"]);
  await assertErrors({ "[x] < [x, x]": /do not match/ }, "var 1..2: x;");
});

Deno.test("a Boolean grid and a schedule are drawn in text", async () => {
  const drawn = async (chart: string) => (await allOutputs(`output ["|\\n", ${chart}, "|"];`))[0].split("\n").slice(1);
  assert.deepEqual(
    await drawn("show_array2d_bool(array2d(9..10, 9..10, [true, false, false, true]))"),
    ["    1", "   90", " 9 █ ", "10  █", "|"],
  );
  assert.deepEqual(
    (await drawn('show_gantt([40, 0], [40, 2], ["late", "a"])')).slice(2, 4),
    ["   a ██ 0 - 2", `late ${" ".repeat(40)}${"█".repeat(40)} 40 - 80`],
  );
});
