import { assert } from "../assert.ts";
import { messagesOf, spelter } from "./harness.ts";

const FILES = {
  "m.mzn": `
    enum Day; int: least; var Day: day; var 1..2: x; var int: twice = 2 * x;
    constraint day = max(Day);
    solve :: int_search([x], input_order, indomain_min) satisfy;`,
  "m.dzn": "Day = {Mon} ++ Extra(1..2); least = 3;",
  "m.mzc.mzn": `
    enum Day; Day: day; int: least; int: twice;
    output [if twice >= least then "CORRECT" else "INCORRECT" endif, "\\non \\(day)"];`,
};

Deno.test("a checker reports on each solution, from values that need not be printed", async () => {
  const block = (verdict, x) =>
    `% Solution checker report:\n% ${verdict}\n% on Extra(2)\nday = Extra(2);\nx = ${x};\n----------\n`;
  const { stdout, stderr } = await spelter("-a m.mzn m.dzn m.mzc.mzn", FILES);
  assert.equal(stderr + stdout, `${block("INCORRECT", 1)}${block("CORRECT", 2)}==========\n`);
});

Deno.test("a checker's report is a field of JSON output, and a message of a stream", async () => {
  const { stdout } = await spelter("m.mzn m.dzn --checker m.mzc.mzn --output-mode json --soln-sep=", FILES);
  assert.equal(JSON.parse(stdout)._checker, "INCORRECT\non Extra(2)\n");
  const [report, solution] = messagesOf((await spelter("m.mzn m.dzn m.mzc.mzn --json-stream", FILES)).stdout);
  assert.deepEqual([report.type, report.output.default, solution.type], [
    "checker",
    "INCORRECT\non Extra(2)",
    "solution",
  ]);
});

Deno.test("a checker may have constraints and variables of its own, and see the objective", async () => {
  const checker = 'int: _objective; var 0..9: half; constraint 2 * half = _objective; output ["half is \\(half)"];';
  const files = { "m.mzn": 'int: n; var 1..n: x; solve maximize x; output ["ok"];', "c.mzc.mzn": checker };
  assert.match((await spelter("m.mzn c.mzc.mzn -D n=4", files)).stdout, /^% half is 2\nok$/m);
  assert.match((await spelter("m.mzn c.mzc.mzn -D n=5", files)).stdout, /constraints do not hold/);
});

Deno.test("an output item can show what the checker said", async () => {
  const files = { ...FILES, "m.mzn": `${FILES["m.mzn"]} output ["<", showCheckerOutput(), ">"];` };
  assert.match((await spelter("m.mzn m.dzn m.mzc.mzn", files)).stdout, /^<INCORRECT\non Extra\(2\)\n>$/m);
});
