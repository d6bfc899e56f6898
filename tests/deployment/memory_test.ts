import { assert } from "../assert.ts";
import { ENDLESS_SEARCH, example, inFolder, ROOT } from "../cli/harness.ts";
import { run } from "./programs.ts";

// In a process of its own, where nothing else allocates and the collector can be called.
const SOAK = `
  import { prepare, solutions, solve } from "${new URL("mod.ts", ROOT)}";
  const queens = ${JSON.stringify(example("queens").model)}, prepared = prepare(queens), endless = ${
  JSON.stringify(ENDLESS_SEARCH.replaceAll("40", "10").replaceAll("39", "9"))
};
  const kinds = [
    async (i) => (await solve(queens + "int: fresh" + i + " = 1;", { data: { n: 8 } })).status,
    async () => (await solve(prepared, { data: { n: 3 } })).status,
    (i) => solve("constraint unknown" + i + "(1);").catch(({ name }) => name),
    async () => {
      const stop = new AbortController();
      return (await solve(endless, { signal: stop.signal, onSolution: () => stop.abort() })).status;
    },
    async () => { for await (const _ of solutions(prepared, { data: { n: 6 } })) return "left"; },
  ];
  const outcomes = new Set(), samples = [];
  for (let i = 1; i <= 2000; i++) {
    outcomes.add(i % 5 + " " + await kinds[i % 5](i));
    if (i % 500 > 0) continue;
    for (let pass = 0; pass < 3; pass++) gc(), await new Promise((resolve) => setTimeout(resolve, 10));
    samples.push(Deno.memoryUsage());
  }
  console.log(JSON.stringify({ outcomes: [...outcomes].sort(), samples }));
`;

Deno.test("2,000 solves, some failing and some cancelled, leave memory flat", () =>
  inFolder({ "soak.js": SOAK }, async (folder) => {
    const { outcomes, samples } = JSON.parse(await run(folder, ["deno", "run", "--v8-flags=--expose-gc", "soak.js"]));
    assert.deepEqual(outcomes, ["0 SATISFIED", "1 UNSATISFIABLE", "2 ModelError", "3 SATISFIED", "4 left"]);
    const megabytes = (measure) => samples.map((sample) => Number((sample[measure] / 2 ** 20).toFixed(1)));
    // The heap gains some optimised code; a leak of 2 KB a solve, or of one kernel in ten, would show.
    for (const [measure, slack] of [["heapUsed", 2], ["external", 2], ["rss", 40]]) {
      console.log(`${measure}, in MiB after each 500 solves: ${megabytes(measure).join(", ")}`);
      assert.ok(megabytes(measure)[3] - megabytes(measure)[1] < slack, measure);
    }
  }));
