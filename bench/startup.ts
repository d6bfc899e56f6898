// Times 8-queens as a whole process against an empty `deno run`. The goal is at most 3 times that, plus 50 ms.

import { median } from "./median.ts";

const ROUNDS = 21;

function time(args: string[]): number {
  const start = performance.now();
  const { success } = new Deno.Command(Deno.execPath(), { args: ["run", "-A", ...args], stderr: "inherit" })
    .outputSync();
  if (!success) throw new Error(`${args.join(" ")} failed`);
  return performance.now() - start;
}

const emptyScript = Deno.makeTempFileSync({ suffix: ".ts" });
const commands = [[emptyScript], ["src/cli/main.ts", "examples/queens.mzn", "examples/queens.dzn"]];
// In turns, so that a change in the machine's load falls on both alike.
const rounds = Array.from({ length: ROUNDS }, () => commands.map(time));
Deno.removeSync(emptyScript);

const [empty, queens] = commands.map((_, i) => median(rounds.map((round) => round[i]))), goal = 3 * empty + 50;
console.log(`8-queens: ${queens.toFixed(0)} ms; empty run: ${empty.toFixed(0)} ms; goal: ${goal.toFixed(0)} ms`);
Deno.exit(queens <= goal ? 0 : 1);
