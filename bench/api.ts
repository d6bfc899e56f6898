// Times a warm `solve` of 8-queens, from its text and prepared. The goal is under 5 ms.

import { prepare, solve } from "../mod.ts";
import { median } from "./median.ts";

const GOAL_MS = 5, ROUNDS = 400;
const text = Deno.readTextFileSync("examples/queens.mzn");

for (const [name, model] of [["from text", text], ["prepared", prepare(text)]] as const) {
  const times: number[] = [];
  while (times.length < ROUNDS) {
    const start = performance.now(), { status } = await solve(model, { data: { n: 8 } });
    times.push(performance.now() - start);
    if (status !== "SATISFIED") throw new Error(`expected a solution, not ${status}`);
  }
  const warm = median(times.slice(ROUNDS / 2));
  console.log(`warm 8-queens solve, ${name}: ${warm.toFixed(2)} ms; goal: ${GOAL_MS} ms`);
  if (warm >= GOAL_MS) Deno.exitCode = 1;
}
