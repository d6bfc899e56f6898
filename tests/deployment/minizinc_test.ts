import { assert } from "../assert.ts";
import { inFolder } from "../cli/harness.ts";
import { FILES, PRINTED, ROOT_PATH, run } from "./programs.ts";

/** Globals that Spelter takes whole, with index sets that do not start at 1. */
const GLOBALS = `
  include "globals.mzn";
  array [0..3] of var 0..3: next; array [0..3] of var 0..3: previous; array [1..2] of var 0..2: start;
  constraint circuit(next) /\\ inverse(next, previous);
  constraint table([next[0], start[1]], [| 1, 0 | 2, 2 |]);
  constraint max(next) = 3 /\\ min(next) = 0;
  constraint cumulative(start, [2, 1], [2, 2], 3);`;

Deno.test("the official minizinc solves through Spelter", (t) =>
  inFolder({ ...FILES, "globals_model.mzn": GLOBALS }, async (home) => {
    const env = { HOME: home, DENO_DIR: JSON.parse(await run(home, ["deno", "info", "--json"])).denoDir };
    await run(home, ["deno", "run", "-A", `${ROOT_PATH}src/cli/main.ts`, "register"], env);
    const minizinc = (...args) => run(home, ["minizinc", "--solver", "spelter", ...args], env);
    const count = (output) => output.match(/^----------$/gm).length;
    const example = (name) => ["mzn", "dzn"].map((extension) => `${ROOT_PATH}examples/${name}.${extension}`);

    await t.step("an optimum", async () => assert.equal(await minizinc("m.mzn", "d.dzn"), PRINTED));
    await t.step("no solution", async () => {
      assert.match(
        await minizinc(example("queens")[0], "-D", "n=3", "-s", "-f", "-r", "1"),
        /^=====UNSATISFIABLE=====$/m,
      );
    });
    await t.step("all solutions, with all_different left whole", async () => {
      assert.equal(count(await minizinc("-a", ...example("queens"))), 92);
      assert.match(
        await minizinc("-c", "--output-fzn-to-stdout", "--no-output-ozn", ...example("queens")),
        /^constraint fzn_all_different_int/m,
      );
    });
    await t.step("other globals", async () => {
      // Each first step leaves two tours; the first task at 0 leaves the second one start, and at 2 leaves two.
      assert.equal(count(await minizinc("-a", "globals_model.mzn")), 2 * 1 + 2 * 2);
    });
    await t.step("sets", async () => assert.match(await minizinc(...example("golfers")), /^week 4: /m));
  }));
