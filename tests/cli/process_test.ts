import { describeProgress } from "../../src/cli/live_line.ts";
import { assert } from "../assert.ts";
import { ENDLESS_SEARCH, inFolder, ROOT, spelter } from "./harness.ts";

function start(folder, ...args) {
  const command = ["run", "-A", new URL("src/cli/main.ts", ROOT).href, ...args];
  return new Deno.Command(Deno.execPath(), { args: command, cwd: folder, stdout: "piped", stderr: "piped" }).spawn();
}

Deno.test("Ctrl-C ends the process cleanly, after whole solutions", () =>
  inFolder({ "m.mzn": ENDLESS_SEARCH }, async (folder) => {
    const child = start(folder, "-i", "m.mzn");
    let stdout = "";
    for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
      if (stdout === "") child.kill("SIGINT");
      stdout += text;
    }
    assert.match(stdout, /\];\n----------\n$/);
    assert.deepEqual([(await child.status).code, await new Response(child.stderr).text()], [0, ""]);
  }));

Deno.test("a closed pipe ends the run quietly", () =>
  inFolder({ "m.mzn": "array [1..40] of var bool: x;" }, async (folder) => {
    const child = start(folder, "-a", "m.mzn");
    for await (const _ of child.stdout) break;
    assert.deepEqual([(await child.status).code, await new Response(child.stderr).text()], [0, ""]);
  }));

Deno.test("a full disk is an error without a stack trace", async () => {
  const write = () => {
    throw Object.assign(new Error("No space left"), { code: "ENOSPC" });
  };
  const { code, stderr } = await spelter("m.mzn", { "m.mzn": "" }, { stdout: { write, isTerminal: false } });
  assert.deepEqual([code, stderr], [1, "error: cannot write the output: the disk is full\n"]);
});

Deno.test("a terminal shows a live line, which an interruption replaces with the best solution", async () => {
  let interrupt, screen = "";
  const write = (text) => /best \d+ +bound \d+ +gap/.test(screen += text) && interrupt();
  const host = { stderr: { write, isTerminal: true }, onInterrupt: (handler) => (interrupt = handler, () => {}) };
  const { stdout } = await spelter("m.mzn", { "m.mzn": ENDLESS_SEARCH }, host);
  assert.match(stdout, /^mark = \[.*\];\n----------\n$/);
  assert.ok(!screen.includes("\n") && screen.endsWith("\r\x1b[K"));
});

Deno.test("the live line has the time, the objective, the bound and the gap", () => {
  assert.equal(describeProgress(12_340, 3, 200, 150), "12.3 s  best 200  bound 150  gap 25.0%");
  assert.equal(describeProgress(1000, 0), "1.0 s  0 solutions");
});
