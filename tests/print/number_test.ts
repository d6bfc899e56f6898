import { showFixed, showFloat } from "../../src/print/number.ts";
import { assert } from "../assert.ts";

Deno.test("a float has 16 significant digits, and always reads as a float", () => {
  const cases = [
    [1, "1.0"],
    [-0, "-0.0"],
    [1 / 3, "0.3333333333333333"],
    [0.1 + 0.2, "0.3"],
    [4.35 * 100, "434.9999999999999"],
    [1e15, "1000000000000000.0"],
    [1e16, "1e+16"],
    [1e23, "9.999999999999999e+22"],
    [1e-4, "0.0001"],
    [-1.5e-7, "-1.5e-07"],
    [1 - 2 ** -53, "0.9999999999999999"],
    [10 - 2 ** -49, "9.999999999999998"],
    [Number.MAX_VALUE, "1.797693134862316e+308"],
    [Number.MIN_VALUE, "4.940656458412465e-324"],
    [-Infinity, "-infinity"],
  ];
  for (const [x, text] of cases) assert.equal(showFloat(x), text);
});

Deno.test("each power of ten prints as itself, or as the digits of its nearest float", () => {
  for (let power = -300; power <= 300; power++) {
    const x = Number(`1e${power}`);
    assert.equal(Number(showFloat(x)), Number(x.toPrecision(16)));
  }
});

Deno.test("a tie rounds to the even digit", () => {
  assert.deepEqual([0.5, 1.5, 2.5].map((x) => showFixed(x, 0)), ["0", "2", "2"]);
  assert.deepEqual([0.125, 0.375].map((x) => showFixed(x, 2)), ["0.12", "0.38"]);
  assert.deepEqual([0.5, 1.5].map((x) => showFloat(2 ** 50 + x)), ["1125899906842624.0", "1125899906842626.0"]);
});

Deno.test("fixed notation is exact for any size and precision", () => {
  assert.equal(showFixed(2 ** 80, 1), `${2n ** 80n}.0`);
  assert.equal(showFixed(2 ** -110, 110), `0.${String(5n ** 110n).padStart(110, "0")}`);
  assert.equal(showFixed(-0.01, 1), "-0.0");
});
