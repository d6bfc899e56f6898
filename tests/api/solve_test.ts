import { compile, ModelError, prepare, solutions, solve } from "../../mod.ts";
import { assert } from "../assert.ts";
import { ENDLESS_COMPILE, ENDLESS_SEARCH } from "../cli/harness.ts";

const CLIMB = "var 1..3: x; solve :: int_search([x], input_order, indomain_min) maximize x;";

async function faultOf(promise) {
  const error = await promise.then(() => undefined, (error) => error);
  assert.ok(error instanceof ModelError, `expected a ModelError, not ${error?.stack}`);
  return error.diagnostics[0];
}

for (const worker of [false, true]) {
  const where = worker ? "in a Worker" : "in this thread";

  Deno.test(`solve gives the optimum, its text and each step to it, ${where}`, async () => {
    const seen = [], traces = [];
    const options = {
      worker,
      onSolution: ({ objective }) => seen.push(objective),
      onTrace: (text) => traces.push(text),
    };
    const { status, solution, text, objective } = await solve(
      `${CLIMB} constraint trace("hi"); output ["is \\(x)"];`,
      options,
    );
    assert.deepEqual([status, solution, text, objective], ["OPTIMAL_SOLUTION", { x: 3 }, "is 3", 3]);
    assert.deepEqual([seen, traces], [[1, 2, 3], ["hi"]]);
  });

  Deno.test(`solutions yields each solution, and returns the result, ${where}`, async () => {
    const steps = solutions("int: n; var 1..n: x;", { worker, data: { n: 2 } });
    const found = [await steps.next(), await steps.next()].map(({ value }) => value.solution.x);
    assert.deepEqual(found.sort(), [1, 2]);
    assert.equal((await steps.next()).value.status, "ALL_SOLUTIONS");
  });

  Deno.test(`an abort keeps the best solution so far, ${where}`, async () => {
    const stop = new AbortController();
    const result = await solve(ENDLESS_SEARCH, { worker, signal: stop.signal, onSolution: () => stop.abort() });
    assert.deepEqual([result.status, result.objective], ["SATISFIED", result.solution.mark.at(-1)]);
    assert.equal((await solve(ENDLESS_SEARCH, { worker, signal: stop.signal })).status, "UNKNOWN");
  });

  Deno.test(`a fault is a ModelError with its place, ${where}`, async () => {
    const { kind, location } = await faultOf(solve("var 1..2: x;\nconstraint x > zebra;", { worker }));
    assert.deepEqual([kind, location.file, location.line, location.column], ["type", "model.mzn", 2, 16]);
  });
}

Deno.test("a Worker stops even while compiling", async () => {
  const stop = new AbortController(), options = { worker: true, signal: stop.signal, onTrace: () => stop.abort() };
  assert.equal((await solve(`int: first = trace("started", 1); ${ENDLESS_COMPILE}`, options)).status, "UNKNOWN");
});

Deno.test("leaving the loop ends the search", async () => {
  let count = 0;
  for await (const _ of solutions("array [1..50] of var bool: x;")) if (++count === 3) break;
  assert.equal(count, 3);
});

Deno.test("a model without a solution says so, with a warning if compiling showed it", async () => {
  const { status, solution, warnings } = await solve("var 1..2: x; constraint x > 2;");
  assert.deepEqual([status, solution, warnings[0].severity], ["UNSATISFIABLE", undefined, "warning"]);
});

Deno.test("limits of time and work end a run, and the same work gives the same answer", async () => {
  for (const limit of [{ timeLimit: 30 }, { workLimit: 1e6 }]) {
    const { status, warnings } = await solve(ENDLESS_COMPILE, limit);
    assert.deepEqual([status, warnings[0].kind], ["UNKNOWN", "limit"]);
    assert.throws(() => compile(ENDLESS_COMPILE, limit), ModelError);
  }
  const [first, second] = await Promise.all([0, 1].map(() => solve(ENDLESS_SEARCH, { workLimit: 2e7 })));
  assert.deepEqual([first.status, first.solution], ["SATISFIED", second.solution]);
});

Deno.test("solutions are plain values in MiniZinc's JSON conventions", async () => {
  const { solution } = await solve(`
    enum C = {R, G}; enum D = F(C) ++ {Z};
    any: values :: output = (a: [| 1, 2 | 3, 4 |], d: F(G), f: 0.1 + 0.2, i: 2 ^ 62, s: {1, 2, 4}, t: (true, {R}));
    var opt 1..2: o; constraint absent(o);
  `);
  const values = { a: [[1, 2], [3, 4]], d: { c: "F", e: { e: "G" } }, f: 0.1 + 0.2, i: 2n ** 62n };
  assert.deepEqual(solution, {
    values: { ...values, s: { set: [[1, 2], 4] }, t: [true, { set: [{ e: "R" }] }] },
    o: null,
  });
});

Deno.test("data may be text, or hold typed arrays, sets and bigints", async () => {
  const model = "array [int] of int: a; set of int: s; int: big; float: f; output [show((a, s, big, f))];";
  const data = { a: Int32Array.of(1, 2), s: new Set([3, 1]), big: 2n ** 62n + 1n, f: 1e20 };
  assert.equal((await solve(model, { data })).text, "([1, 2], {1,3}, 4611686018427387905, 1e+20)");
  for (const data of ["n = 2", ' {"n": 2}']) {
    assert.equal((await solve("int: n; var n..n: x;", { data })).solution.x, 2);
  }
});

Deno.test("wrong data names its path, and is never coerced", async () => {
  const model = prepare("array [int] of record(int: duration): jobs;"), cyclic = {};
  for (const duration of [1.5, "2", true, null, NaN, 2 ** 53, [1], new Date(0), () => 1]) {
    const { message } = await faultOf(solve(model, { data: { jobs: [{ duration: 1 }, { duration }] } }));
    assert.match(message, /`jobs\[1\]\.duration`/, `for ${duration}`);
  }
  cyclic.jobs = [cyclic];
  assert.match((await faultOf(solve(model, { data: cyclic }))).message, /`jobs` contains itself/);
});

Deno.test("includes resolve only through `files`", async () => {
  const files = { "./lib/a.mzn": 'include "b.mzn";', "lib/b.mzn": "var 4..4: x;" }, model = 'include "lib/a.mzn";';
  assert.equal((await solve(model, { files })).solution.x, 4);
  const prepared = prepare(model, { files: (path) => files[path] ?? files[`./${path}`] });
  for (const worker of [false, true]) assert.equal((await solve(prepared, { worker })).solution.x, 4);
  for (const name of ["examples/queens.mzn", "constructor"]) {
    assert.equal((await faultOf(solve(`include "${name}";`, { files }))).kind, "include");
  }
});

Deno.test("a prepared model solves each data set on its own, even at once", async () => {
  const model = prepare("enum Colour; int: n; var Colour: c; var 1..n: x; solve maximize enum2int(c) + x;");
  const sets = [{ Colour: ["Red"], n: 1 }, { Colour: ["Green", "Blue"], n: 5 }];
  const results = await Promise.all(sets.map((data) => solve(model, { data })));
  assert.deepEqual(results.map(({ text }) => text), ["c = Red;\nx = 1;\n", "c = Blue;\nx = 5;\n"]);
  assert.deepEqual(results[1].solution, { c: { e: "Blue" }, x: 5 });
  assert.throws(() => prepare("int: n; constraint n;"), ModelError);
});

Deno.test("compile decomposes globals, unless it is for our solver", () => {
  const model = 'include "all_different.mzn"; array [1..4] of var 1..4: x; constraint all_different(x);';
  assert.doesNotMatch(compile(model).toFlatZinc(), /all_different/);
  assert.match(compile(model, { solver: "cp" }).toFlatZinc(), /all_different/);
});

Deno.test("faulty options are refused by name", async () => {
  assert.match((await faultOf(solve(CLIMB, { timelimit: 5 }))).notes[0], /`timeLimit`/);
  assert.match((await faultOf(solve(CLIMB, { timeLimit: "5" }))).message, /must be a number/);
  assert.match((await faultOf(solve(CLIMB, { data: [1] }))).message, /must be an object/);
  assert.match((await faultOf(solve(undefined))).message, /expected a model's text/);
});
