import { addDown, addUp, divideDown, divideUp, multiplyDown, multiplyUp } from "../../src/flat/rounding.ts";
import { assert } from "../assert.ts";

const SCALE = 2n ** 200n;
/** The value times `SCALE`, exactly. */
const scaled = (value) => BigInt(value * 2 ** 200);
const SAMPLES = [0.1, 0.2, 0.3, 0.5, 1 / 3, 1, 3, 7, 1e-9, 1e15 + 1, 2 ** 53 - 1].flatMap((value) => [value, -value]);

Deno.test("directed results enclose the true one, and meet when it is a double", () => {
  for (const a of SAMPLES) {
    for (const b of SAMPLES) {
      const sign = BigInt(Math.sign(b));
      const cases = [
        [addDown, addUp, a + b, (x) => scaled(x) - scaled(a) - scaled(b)],
        [multiplyDown, multiplyUp, a * b, (x) => scaled(x) * SCALE - scaled(a) * scaled(b)],
        [divideDown, divideUp, a / b, (x) => sign * (scaled(x) * scaled(b) - scaled(a) * SCALE)],
      ];
      for (const [down, up, nearest, excess] of cases) {
        assert.ok(excess(down(a, b)) <= 0n && excess(up(a, b)) >= 0n, `${down.name}(${a}, ${b})`);
        assert.equal(down(a, b) === up(a, b), excess(nearest) === 0n, `${down.name}(${a}, ${b})`);
      }
    }
  }
});

Deno.test("an infinite bound stays infinite, and times zero is zero", () => {
  assert.deepEqual([addDown(-Infinity, 1), multiplyUp(2, Infinity), multiplyDown(0, Infinity)], [
    -Infinity,
    Infinity,
    0,
  ]);
  assert.deepEqual([addDown(1e308, 1e308), addUp(1e308, 1e308)], [Number.MAX_VALUE, Infinity]);
});
