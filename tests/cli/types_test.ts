import { assert } from "../assert.ts";
import { inFolder, ROOT, spelterIn } from "./harness.ts";

const MODEL = `
  enum Shift = {Day, Night}; enum Worker;
  array [int] of record(int: duration, opt Shift: shift): jobs;
  array [int, int] of float: cost; set of int: 'days off';
  array [Worker] of var Shift: rota; var set of 1..3: chosen; var 1..2: count;`;

const PROGRAM = `
  import { solve } from "${new URL("mod.ts", ROOT)}";
  import type { Data, Variables } from "./types.ts";
  const data: Data = {
    Worker: ["Ann"], jobs: [{ duration: 1n, shift: "Day" }, { duration: 2, shift: null }],
    cost: [Float64Array.of(0.5)], "days off": new Set([1]),
  };
  const { solution } = await solve<Data, Variables>(${JSON.stringify(MODEL)}, { data });
  const shift: "Day" | "Night" = solution!.rota[0].e, count: number = solution!.count;
  console.log(typeof shift, typeof count, Array.isArray(solution!.chosen.set));
  // @ts-expect-error
  data.jobs = [{ duration: 1, shift: "Dusk" }];
  // @ts-expect-error
  data.cost = [0.5];
  // @ts-expect-error
  solution!.missing;
`;

Deno.test("generated types accept the model's data, refuse other data, and describe its solutions", () =>
  inFolder({ "m.mzn": MODEL, "use.ts": PROGRAM }, async (folder) => {
    assert.equal((await spelterIn(folder, "types m.mzn -o types.ts")).stderr, "");
    const command = new Deno.Command(Deno.execPath(), { args: ["run", "--check", "--quiet", "use.ts"], cwd: folder });
    const { stdout, stderr } = await command.output(), decoder = new TextDecoder();
    assert.equal(decoder.decode(stderr) + decoder.decode(stdout), "string number true\n");
  }));
