// Runs the propagation engine on models of any size, for a fixed amount of work. The work and the objective repeat
// exactly, so they compare two versions of the search; the time compares two versions of the inner loops.
// Usage: deno run -A bench/propagation.ts [SCALE]

import { solve } from "../mod.ts";

const WORK_LIMIT = 1e8;
const scale = Number(Deno.args[0] ?? 1);

/** By name, the size at scale 1 and a model of size `n`. */
const MODELS: Record<string, [number, string]> = {
  queens: [
    100,
    `array[1..n] of var 1..n: q;
    constraint all_different(q) /\\ forall(s in [-1, 1])(all_different(i in 1..n)(q[i] + s * i));`,
  ],
  golomb: [
    9,
    `array[1..n] of var 0..2 * n * n: mark;
    constraint mark[1] = 0 /\\ strictly_increasing(mark) /\\ all_different(i, j in 1..n where i < j)(mark[j] - mark[i]);
    solve :: int_search(mark, input_order, indomain_min) minimize mark[n];`,
  ],
  salesman: [
    40,
    `array[1..n, 1..2] of int: at = array2d(1..n, 1..2, [uniform(0, 1000) | _ in 1..2 * n]);
    array[1..n] of var 1..n: next;
    constraint circuit(next);
    solve minimize sum(i in 1..n)([sum(k in 1..2)(abs(at[i, k] - at[j, k])) | j in 1..n][next[i]]);`,
  ],
  "job shop": [
    12,
    `array[1..n, 1..n] of int: length = array2d(1..n, 1..n, [uniform(1, 99) | _ in 1..n * n]);
    array[1..n, 1..n] of var 0..sum(length): start;
    constraint forall(m in 1..n)(disjunctive(col(start, m), col(length, m)));
    constraint forall(j in 1..n, route = arg_sort([uniform(0, 9999) | _ in 1..n]), k in 2..n)(
      start[j, route[k - 1]] + length[j, route[k - 1]] <= start[j, route[k]]);
    solve minimize max(j, m in 1..n)(start[j, m] + length[j, m]);`,
  ],
  project: [
    30,
    `array[1..n] of int: length = [uniform(1, 10) | _ in 1..n];
    array[1..n] of var 0..sum(length): start;
    constraint forall(i in 1..n - 1)(start[i] + length[i] <= start[uniform(i + 1, n)]);
    constraint forall(_ in 1..4)(cumulative(start, length, [uniform(0, 9) | _ in 1..n], 18));
    solve minimize start[n];`,
  ],
};

for (const [name, [size, text]] of Object.entries(MODELS)) {
  const n = Math.round(size * scale), start = performance.now();
  const model = `include "globals.mzn"; int: n = ${n}; ${text}`;
  const { status, objective, statistics } = await solve(model, { freeSearch: true, workLimit: WORK_LIMIT });
  const effort = `${statistics.failures} conflicts, ${(statistics.work / 1e6).toFixed(1)}M work`;
  console.log(`${name} ${n}: ${status} ${objective ?? ""}; ${effort}, ${(performance.now() - start).toFixed(0)} ms`);
}
