import { readMps } from "../../src/formats/mps_reader.ts";
import { Source } from "../../src/source/source.ts";
import { assert } from "../assert.ts";
import { assertFault, contentOf } from "./linear_content.ts";

const read = (text) => readMps(new Source("p.mps", text));
const withBounds = (lines, marker = "") =>
  `ROWS\n N cost\nCOLUMNS\n${marker} x cost 1\nBOUNDS\n${lines.map((line) => ` ${line}\n`).join("")}ENDATA\n`;

Deno.test("sense, constant, right-hand sides and ranges follow the MPS rules", () => {
  const problem = read(`* A comment
NAME demo
OBJSENSE
    MAX
ROWS
 L most
 N gain
 G least
 E above
 E below
 N spare
COLUMNS
 x gain 1.5 most 2
 x least -.5e1 $ a comment
 y above 1D2 below +3.
 y spare 0.1
RHS
 rhs gain -7 most 10
 rhs least 1 above 4
 rhs below 4
 other most 99
RANGES
 most -3 least -2
 above 5 below -5
ENDATA`);
  assert.deepEqual(contentOf(problem), {
    maximise: true,
    offset: 7,
    columns: { x: [1.5, 0, Infinity, 0], y: [0, 0, Infinity, 0] },
    rows: {
      most: [7, { x: 2 }, 10],
      least: [1, { x: -5 }, 3],
      above: [4, { y: 100 }, 9],
      below: [-1, { y: 3 }, 4],
      spare: [-Infinity, { y: 0.1 }, Infinity],
    },
  });
});

Deno.test("each type of bound has its meaning, with or without a set's name", () => {
  const marker = " M 'MARKER' 'INTORG'\n";
  for (
    const [lines, expected, before] of [
      [["UP b x 4"], [0, 4, 0]],
      [["UP x -4"], [-Infinity, -4, 0]],
      [["LO b x 0", "UP b x -4"], [0, -4, 0]],
      [["LO b x -1e30", "UP b x Infinity"], [-Infinity, Infinity, 0]],
      [["FX b x 2.5"], [2.5, 2.5, 0]],
      [["FR x"], [-Infinity, Infinity, 0]],
      [["UP b x 3", "MI b x"], [-Infinity, 3, 0]],
      [["UP b x 3", "PL b x"], [0, Infinity, 0]],
      [["BV b x"], [0, 1, 1]],
      [["BV x 1"], [0, 1, 1]],
      [["LI b x 2", "UI b x 7"], [2, 7, 1]],
      [[], [0, 1, 1], marker],
      [["LO b x 2"], [2, Infinity, 1], marker],
    ]
  ) {
    assert.deepEqual(contentOf(read(withBounds(lines, before))).columns.x.slice(1), expected, lines.join());
  }
});

Deno.test("the fixed format allows blanks in names, and Windows line ends", () => {
  const lines = [
    "NAME          TWO WORDS",
    "ROWS",
    " N  COST",
    " G  ROW 1",
    "COLUMNS",
    "    COL 1     COST               2.0   ROW 1              3.0",
    "RHS",
    "              ROW 1              6.0",
    "BOUNDS",
    " UP BND 1     COL 1              9.0",
    "ENDATA",
  ];
  const { columns, rows } = contentOf(read(lines.join("\r\n")));
  assert.deepEqual([columns, rows], [{ "COL 1": [2, 0, 9, 0] }, { "ROW 1": [6, { "COL 1": 3 }, Infinity] }]);
});

Deno.test("numbers are read as JavaScript reads them", () => {
  for (const text of ["0.1", "123456.789012345", "0.3000000000000000444", "-9007199254740993", "1e-7", "-.000001"]) {
    assert.equal(read(`ROWS\n N c\nCOLUMNS\n x c ${text}\nENDATA`).cost[0], Number(text));
  }
});

Deno.test("a fault is reported with its line and its cause", () => {
  const head = "ROWS\n N c\n L r\nCOLUMNS\n";
  assertFault(read, "", 1, /ends without `ENDATA`/);
  assertFault(read, `${head} x r 1\n`, 5, /ends without `ENDATA`/);
  assertFault(read, `${head} x q 1\nENDATA`, 5, /row `q` is not declared/);
  assertFault(read, `${head} x r 1.2.3\nENDATA`, 5, /expected a number, not `1.2.3`/);
  assertFault(read, `${head} x r 1e999\nENDATA`, 5, /must be finite/);
  assertFault(read, `${head} x r 1\n x r 2\nENDATA`, 6, /two entries/);
  assertFault(read, `${head} x r\nENDATA`, 5, /expected a column, then/);
  assertFault(read, `${head} x r 1\nQUADOBJ\n x x 1\nENDATA`, 6, /`QUADOBJ` is not supported/);
  assertFault(read, `${head} x r 1\nBOUND\nENDATA`, 6, /unknown section `BOUND`/);
  assertFault(read, "ROWS\n N c\n L c\n", 3, /declared twice/);
  assertFault(read, "ROWS\n X c\n", 2, /expected `N`, `L`, `G` or `E`/);
  assertFault(read, withBounds(["UP b y 1"]), 6, /column `y` is not in/);
  assertFault(read, withBounds(["XX b x 1"]), 6, /unknown type of bound/);
  assertFault(read, withBounds(["LO b x 1", "SC b x 1e30"]), 7, /needs finite bounds/);
});
