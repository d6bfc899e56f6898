import workerd from "workerd";
import { bundle } from "../../tools/bundle.ts";
import { assert } from "../assert.ts";
import { ENDLESS_COMPILE, ENDLESS_SEARCH, example, inFolder, messagesOf } from "../cli/harness.ts";
import { MODEL, ROOT_PATH, withServer } from "./programs.ts";

const post = (url, body, headers) => fetch(url, { method: "POST", body: JSON.stringify(body), headers });
const answer = async (url, body) => (await post(url, body)).json();

/** Serves a Worker's script in workerd, beside the modules that wrangler would give it. */
async function inWorkerd(script, use) {
  const files = {
    "main.js": script.replace(/"(\.\.\/)+(wasm\/)?/g, '"./'),
    "edge.ts": await bundle(`${ROOT_PATH}edge.ts`),
    "kernel.wasm": Deno.readFileSync(`${ROOT_PATH}wasm/kernel.wasm`),
    "knapsack.mzn": example("knapsack").model,
    "config.capnp": `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (compatibilityDate = "2025-01-01", modules = [
          (name = "main.js", esModule = embed "main.js"),
          (name = "edge.ts", esModule = embed "edge.ts"),
          (name = "kernel.wasm", wasm = embed "kernel.wasm"),
          (name = "knapsack.mzn", text = embed "knapsack.mzn"),
        ]))],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
      );`,
  };
  await inFolder(
    files,
    (folder) =>
      withServer(
        [workerd.default, "serve", `${folder}/config.capnp`, "--control-fd=1"],
        "stdout",
        /"port":(\d+)\D/,
        use,
      ),
  );
}

async function assertFiftyAnswers(url) {
  const bodies = Array.from(
    { length: 49 },
    (_, i) => ({ model: "int: n; var 0..n: x; solve maximize x;", data: { n: i } }),
  );
  const [endless, ...rest] = await Promise.all([{ model: ENDLESS_SEARCH }, ...bodies].map((body) => answer(url, body)));
  assert.equal(endless.status, "SATISFIED");
  rest.forEach(({ status, solution }, x) => assert.deepEqual([status, solution], ["OPTIMAL_SOLUTION", { x }]));
}

Deno.test("the example for deno serve answers 50 requests at once, one of them endless", () => {
  const command = [Deno.execPath(), "serve", "--host=127.0.0.1", "--port=0", `${ROOT_PATH}examples/edge/deno_serve.ts`];
  return withServer(command, "stderr", /127\.0\.0\.1:(\d+)\D/, assertFiftyAnswers);
});

Deno.test("the example for Cloudflare solves in workerd", () =>
  inWorkerd(Deno.readTextFileSync(`${ROOT_PATH}examples/edge/cloudflare.js`), async (url) => {
    const data = { Item: ["A", "B", "C"], weight: [3, 4, 5], value: [4, 5, 7], capacity: 8 };
    const { status, solution } = await answer(url, data);
    assert.deepEqual([status, solution], ["OPTIMAL_SOLUTION", { packed: [true, false, true] }]);
    const refusal = await post(url, { ...data, capacity: "8" });
    assert.equal(refusal.status, 422);
    assert.match((await refusal.json()).diagnostics[0].message, /`capacity`/);
  }));

const FROZEN = `
  import { createHandler, useKernelModule } from "../../edge.ts";
  import kernel from "../../wasm/kernel.wasm";
  Object.defineProperty(performance, "now", { value: () => 0 });
  Date.now = () => 0;
  useKernelModule(kernel);
  export default { fetch: createHandler() };`;

Deno.test("in workerd with a frozen clock, the default limits hold and solutions stream", () =>
  inWorkerd(FROZEN, async (url) => {
    await assertFiftyAnswers(url);
    assert.equal((await answer(url, { model: ENDLESS_COMPILE })).warnings[0].kind, "limit");
    const stream = await post(url, { model: MODEL, data: { total: 10 } }, { accept: "application/x-ndjson" });
    const lines = messagesOf(await stream.text());
    assert.deepEqual([lines[0].type, lines.at(-1).type, lines.at(-1).objective], ["solution", "result", 25]);
  }));
