import { assert } from "../assert.ts";
import { ENDLESS_COMPILE, ENDLESS_SEARCH, messagesOf, outputOf, spelter } from "./harness.ts";

const IN_ORDER = "solve :: int_search([x], input_order, indomain_min)";
const THREE = `var 1..3: x; ${IN_ORDER} satisfy;`;
const CLIMB = `var 1..3: x; ${IN_ORDER} maximize x;`;
const SECTIONS =
  `var 2..2: x; output ["x=\\(x)"]; output :: "a" ["A\\n"]; output :: json_section("j") (p: x); output [";"];`;
const blocks = (...values) => values.map((x) => `x = ${x};\n----------\n`).join("");

Deno.test("a satisfaction problem prints one solution, N, or all", async () => {
  assert.equal(await outputOf(THREE), blocks(1));
  assert.equal(await outputOf(THREE, "-n", "2"), blocks(1, 2));
  for (const flags of [["-a"], ["-n", "0"], ["-n", "9"], ["--all-satisfaction"]]) {
    assert.equal(await outputOf(THREE, ...flags), `${blocks(1, 2, 3)}==========\n`);
  }
});

Deno.test("an optimisation problem prints its best solution, or each better one", async () => {
  for (const flags of [[], ["--all-satisfaction"], ["-a", "-n-i"]]) {
    assert.equal(await outputOf(CLIMB, ...flags), `${blocks(3)}==========\n`);
  }
  for (const flag of ["-a", "-i"]) assert.equal(await outputOf(CLIMB, flag), `${blocks(1, 2, 3)}==========\n`);
});

Deno.test("solutions that print the same are shown once, unless --non-unique", async () => {
  const model = `${THREE} output [show(x > 0)];`, block = "true\n----------\n";
  assert.equal(await outputOf(model, "-a"), `${block}==========\n`);
  assert.equal(await outputOf(model, "-a", "--non-unique"), `${block.repeat(3)}==========\n`);
});

Deno.test("markers can be replaced", async () => {
  const flags = ["-a", "--soln-sep", "", "--soln-comma", ",", "--search-complete-msg", "done"];
  assert.equal(await outputOf(THREE, ...flags), "x = 1;\n,\nx = 2;\n,\nx = 3;\ndone\n");
  assert.equal(await outputOf("constraint false;"), "=====UNSATISFIABLE=====\n");
  assert.equal(await outputOf("constraint false;", "--unsat-msg", "no"), "no\n");
});

Deno.test("dzn and JSON can carry the objective and the output item", async () => {
  const model = `${CLIMB} output ["is \\(x)"];`,
    flags = ["--output-objective", "--output-output-item", "--output-mode"];
  assert.equal(
    await outputOf(model, ...flags, "dzn"),
    'x = 3;\n_objective = 3;\n_output = "is 3";\n----------\n==========\n',
  );
  const json = '{\n  "x" : 3,\n  "_objective" : 3,\n  "_output" : "is 3"\n}\n';
  assert.equal(await outputOf(model, ...flags, "json"), `${json}----------\n==========\n`);
});

Deno.test("sections are grouped by name, and can be chosen", async () => {
  assert.equal(await outputOf(SECTIONS), 'x=2;A\n{"p": 2}\n----------\n');
  assert.equal(await outputOf(SECTIONS, "--only-sections", "j,a"), 'A\n{"p": 2}\n----------\n');
  assert.equal(await outputOf(SECTIONS, "--not-sections", "j,a"), "x=2;\n----------\n");
});

Deno.test("--json-stream has a message for each solution, trace and status", async () => {
  assert.deepEqual(messagesOf(await outputOf(`${SECTIONS} constraint trace_stdout("hi");`, "--json-stream", "-a")), [
    { type: "trace", section: "default", message: "hi" },
    {
      type: "solution",
      output: { default: "x=2;", a: "A\n", j: { p: 2 }, raw: 'x=2;A\n{"p": 2}\n' },
      sections: ["default", "a", "j", "raw"],
    },
    { type: "status", status: "ALL_SOLUTIONS" },
  ]);
  const exact = await outputOf('int: n :: output = 9007199254740993; string: s :: output = " a ";', ...[
    "--json-stream",
    "--output-mode=json",
  ]);
  assert.equal(exact, '{"type":"solution","output":{"json":{"n":9007199254740993,"s":" a "}},"sections":["json"]}\n');
});

Deno.test("--json-stream has errors with their places", async () => {
  const { code, stdout } = await spelter("--json-stream m.mzn", { "m.mzn": "var 1..2: x;\nconstraint x > zebra;" });
  const [{ type, what, location }] = messagesOf(stdout);
  assert.deepEqual([code, type, what], [1, "error", "type error"]);
  assert.deepEqual(location, { filename: "m.mzn", firstLine: 2, firstColumn: 16, lastLine: 2, lastColumn: 20 });
});

Deno.test("statistics and times are comments", async () => {
  const output = await outputOf(CLIMB, "-s", "-i", "--output-time");
  assert.equal(output.replace(/^%.*\n/gm, ""), `${blocks(1, 2, 3)}==========\n`);
  for (const line of ['%%%mzn-stat: method="maximize"', "%%%mzn-stat: nSolutions=3", "%%%mzn-stat-end"]) {
    assert.ok(output.split("\n").includes(line), line);
  }
  assert.match(output, /% time elapsed: \d+\.\d\d s\n----------/);
});

Deno.test("a warning can be silenced, or made an error", async () => {
  const files = { "m.mzn": "var 1..2: x; constraint x > 2;" };
  assert.match((await spelter("m.mzn", files)).stderr, /^warning: /);
  assert.equal((await spelter("m.mzn -w", files)).stderr, "");
  assert.equal((await spelter("m.mzn -Werror", files)).code, 1);
});

Deno.test("diagnostics have colour only on a terminal that wants it", async () => {
  const hasColour = async (host) => (await spelter("m.mzn", { "m.mzn": "var" }, host)).stderr.includes("\x1b[");
  assert.equal(await hasColour({ terminal: true, noColour: false }), true);
  assert.equal(await hasColour({ terminal: true, noColour: true }), false);
  assert.equal(await hasColour({ terminal: false, noColour: false }), false);
});

Deno.test("a model can be checked without data, and an instance without solving", async () => {
  const files = { "m.mzn": "int: n; var 1..n: x;" }, silent = { code: 0, stdout: "", stderr: "" };
  assert.deepEqual(await spelter("-e m.mzn", files), silent);
  assert.deepEqual(await spelter("--instance-check-only m.mzn -D n=1", files), silent);
  assert.equal((await spelter("--instance-check-only m.mzn", files)).code, 1);
});

Deno.test("--model-interface-only lists what is missing and what is printed", async () => {
  const model = "int: n; int: k = 1; array [1..n, 1..2] of opt float: w; var set of 1..n: s; solve maximize card(s);";
  const { input, output, method } = JSON.parse(await outputOf(model, "--model-interface-only"));
  assert.deepEqual(input, { n: { type: "int" }, w: { type: "float", optional: true, dim: 2 } });
  assert.deepEqual([output, method], [{ s: { type: "int", set: true } }, "max"]);
});

Deno.test("the time limit ends compiling and searching, and claims nothing", async () => {
  assert.equal(await outputOf(ENDLESS_COMPILE, "-t", "50"), "=====UNKNOWN=====\n");
  assert.match(await outputOf(ENDLESS_SEARCH, "--solver-time-limit", "200"), /(----------|=====UNKNOWN=====)\n$/);
});
