import { createHandler } from "../../edge.ts";
import { assert } from "../assert.ts";
import { ENDLESS_COMPILE, ENDLESS_SEARCH, messagesOf } from "../cli/harness.ts";

const ROOT_MODEL = "int: square; var 0..100: x; constraint x * x = square;";
const LINES = { accept: "application/x-ndjson" };

function post(handler, body, headers = {}, query = "") {
  const init = { method: "POST", headers, body: typeof body === "string" ? body : JSON.stringify(body) };
  return handler(new Request(`http://localhost/${query}`, init));
}

async function answer(handler, body) {
  const response = await post(handler, body);
  return { code: response.status, ...await response.json() };
}

Deno.test("a request brings a model and data, or data alone for a fixed model", async () => {
  assert.deepEqual((await answer(createHandler(), { model: ROOT_MODEL, data: { square: 49 } })).solution, { x: 7 });
  assert.deepEqual((await answer(createHandler({ model: ROOT_MODEL }), { square: 81 })).solution, { x: 9 });
  const echo = createHandler({ model: "int: n :: output;" });
  assert.deepEqual((await answer(echo, '{"n": 9007199254740993}')).solution, { n: "9007199254740993" });
});

Deno.test("a stream has a line for each solution, and then the result", async () => {
  const lines = messagesOf(await (await post(createHandler(), { model: "var 1..2: x;" }, LINES, "?all")).text());
  assert.deepEqual(lines.map(({ type }) => type), ["solution", "solution", "result"]);
  assert.equal(lines[2].status, "ALL_SOLUTIONS");
});

Deno.test("a stream that its reader cancels ends", async () => {
  const response = await post(createHandler(), { model: ENDLESS_SEARCH }, LINES), reader = response.body.getReader();
  assert.equal(JSON.parse(new TextDecoder().decode((await reader.read()).value)).type, "solution");
  await reader.cancel();
});

Deno.test("faults are answered with 400, 413 or 422, and diagnostics", async () => {
  const handler = createHandler({ bodyLimit: 200 });
  const cases = [
    ["{", 400, "usage"],
    ["[]", 400, "usage"],
    [{}, 400, "usage"],
    [{ model: 1 }, 400, "usage"],
    [{ model: "", workLimit: 1e30 }, 400, "usage"],
    [{ model: " ".repeat(200) }, 413, "limit"],
    [{ model: "var" }, 422, "syntax"],
    [{ model: ROOT_MODEL, data: { square: "x" } }, 422, "data"],
    [{ model: 'include "examples/queens.mzn";' }, 422, "include"],
  ];
  for (const [body, code, kind] of cases) {
    const response = await answer(handler, body);
    assert.deepEqual([response.code, response.diagnostics[0].kind], [code, kind], JSON.stringify(body));
  }
  assert.equal((await post(handler, { model: "var" }, LINES)).status, 422);
  assert.equal((await handler(new Request("http://localhost/"))).status, 405);
});

Deno.test("a model that needs too much memory is refused, while compiling or solving", async () => {
  const handler = createHandler({ memoryLimit: 4 * 2 ** 20, workLimit: Infinity });
  const models = [
    "array [1..100000000] of var 1..9: x;",
    "array [int] of int: a = [i | i in 1..100000000];",
    "array [int] of int: a = set2array(1..100000000);",
    "function array [int] of int: f(int: n) = if n = 0 then [1] else let { any: h = f(n - 1) } in h ++ h endif; any: a = f(28);",
    'function string: f(int: n) = if n = 0 then "x" else let { any: h = f(n - 1) } in h ++ h endif; any: a = f(28);',
    "var set of 1..10000000: s; constraint card(s) = 5;",
  ];
  for (const model of models) {
    const { code, diagnostics } = await answer(handler, { model });
    assert.deepEqual([code, diagnostics?.[0].kind], [422, "limit"], model);
  }
});

Deno.test("the limits hold while the clock is frozen", async () => {
  const handler = createHandler({ workLimit: 2e7 }), real = [performance.now, Date.now];
  performance.now = Date.now = () => 0;
  try {
    assert.equal((await answer(handler, { model: ENDLESS_COMPILE })).status, "UNKNOWN");
    assert.equal((await answer(handler, { model: ENDLESS_SEARCH })).status, "SATISFIED");
    const endlessOutput = "var 1..2: x; output [show(sum(i, j in 1..1000000000 where i * j < fix(x))(1))];";
    assert.equal((await answer(handler, { model: endlessOutput })).warnings[0].kind, "limit");
  } finally {
    [performance.now, Date.now] = real;
  }
});

Deno.test("50 requests at once, one of them endless, each get their own answer", async () => {
  const handler = createHandler({ workLimit: 5e7, timeLimit: 600_000 });
  const bodies = Array.from({ length: 50 }, (_, x) => ({ model: ROOT_MODEL, data: { square: x * x } }));
  const [endless, ...rest] = await Promise.all(
    bodies.with(0, { model: ENDLESS_SEARCH }).map((body) => answer(handler, body)),
  );
  assert.equal(endless.status, "SATISFIED");
  rest.forEach(({ solution }, i) => assert.deepEqual(solution, { x: i + 1 }));
});
