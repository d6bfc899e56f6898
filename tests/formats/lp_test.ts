import { readLp } from "../../src/formats/lp_reader.ts";
import { Source } from "../../src/source/source.ts";
import { assert } from "../assert.ts";
import { assertFault, contentOf } from "./linear_content.ts";

const read = (text) => readLp(new Source("p.lp", text));

Deno.test("every form of objective, constraint and bound has its meaning", () => {
  const problem = read(String.raw`\ A comment
MAXIMISE
 gain: 2x + 3.5 y[1,2] - z
   + 1e1 x + 4 \ the constant
such that
 first: x + y[1,2] + 1 =< 5
 -2 <= x - - z <= 8
 max : 3 > 2 z
 end: z - z + w = -1e0
 x >= -inf
Bounds
 x free
 -infinity <= y[1,2] <= 6
 z >= -2
 7 >= z
 w = 3
 bin <= 9
Generals
 z bin
Binary
 b
End
ignored`);
  assert.deepEqual(contentOf(problem), {
    maximise: true,
    offset: 4,
    columns: {
      x: [12, -Infinity, Infinity, 0],
      "y[1,2]": [3.5, -Infinity, 6, 0],
      z: [-1, -2, 7, 1],
      w: [0, 3, 3, 0],
      bin: [0, 0, 9, 1],
      b: [0, 0, 1, 1],
    },
    rows: {
      first: [-Infinity, { x: 1, "y[1,2]": 1 }, 4],
      R2: [-2, { x: 1, z: 1 }, 8],
      max: [-Infinity, { z: 2 }, 3],
      end: [-1, { w: 1 }, -1],
      R5: [-Infinity, { x: 1 }, Infinity],
    },
  });
});

Deno.test("the objective may be empty, and a constraint may have no variable", () => {
  const { columns, rows } = contentOf(read("min\nst\n a: 0 >= 1\n b: >= -1\n c: - x >= 2\nend"));
  assert.deepEqual(columns, { x: [0, 0, Infinity, 0] });
  assert.deepEqual(rows, { a: [1, {}, Infinity], b: [-1, {}, Infinity], c: [2, { x: -1 }, Infinity] });
});

Deno.test("a fault is reported with its line and its cause", () => {
  const head = "min\n x\nst\n";
  assertFault(read, "", 1, /expected `Minimize` or `Maximize`, not the end/);
  assertFault(read, `${head} x >= 1\n`, 4, /or `End`, not the end of the file/);
  assertFault(read, `${head} x y >= 1\nend`, 4, /expected `<=`, `>=` or `=`, not `y`/);
  assertFault(read, `${head} x >= y\nend`, 4, /expected a number, not `y`/);
  assertFault(read, `${head} x >= 2 y\nend`, 4, /only a number on the right/);
  assertFault(read, `${head} x + >= 2\nend`, 4, /expected a variable/);
  assertFault(read, `${head} 1e999 x >= 2\nend`, 4, /must be finite/);
  assertFault(read, `${head} a: x >= 1\n a: x <= 2\nend`, 5, /two constraints are named `a`/);
  assertFault(read, `${head} x + [ x ^ 2 ] <= 1\nend`, 4, /quadratic terms are not supported/);
  assertFault(read, `${head} b = 1 -> x <= 1\nend`, 4, /indicators are not supported/);
  assertFault(read, `${head} x <= 1\nSOS\nend`, 5, /SOS are not supported/);
});
