// The API's two ways to solve: for one answer, or for a stream of them.

import type { Model } from "./model.ts";
import { type Run, run, type Wanted } from "./run.ts";
import type { Result, Solution, SolveOptions, Values } from "./types.ts";
import { validate } from "./validate.ts";

/**
 * Finds a solution of a model, or the best one if it optimises. A limit or an abort is not an error: the result then has
 * the best solution so far, and says so in its status.
 *
 * ```ts
 * import { solve } from "spelter";
 *
 * const { status, objective } = await solve("var 1..9: x; solve maximize x mod 4;", { timeLimit: 10_000 });
 * console.log(status, objective); // OPTIMAL_SOLUTION 3
 * ```
 *
 * @throws {ModelError} If the model, the data or the options have a fault.
 */
export async function solve<Data extends object = Values, Variables extends object = Values>(
  model: string | Model,
  options: SolveOptions<Data, Variables> = {},
): Promise<Result<Variables>> {
  const steps = start(model, options, options?.onSolution ? "improving" : "last");
  for (;;) {
    const step = await steps.next();
    if (step.done) return step.value;
  }
}

/**
 * Yields each solution of a model, or each better one if it optimises. The search waits while the caller works, and
 * leaving the loop ends it. The generator's return value is the run's {@linkcode Result}.
 *
 * ```ts
 * import { solutions } from "spelter";
 *
 * const model = "var 1..9: x; constraint x mod 4 = 0; solve :: int_search([x], input_order, indomain_min) satisfy;";
 * for await (const { solution } of solutions(model)) console.log(solution);
 * // { x: 4 }
 * // { x: 8 }
 * ```
 *
 * @throws {ModelError} If the model, the data or the options have a fault.
 */
export function solutions<Data extends object = Values, Variables extends object = Values>(
  model: string | Model,
  options: SolveOptions<Data, Variables> = {},
): AsyncGenerator<Solution<Variables>, Result<Variables>, undefined> {
  return start(model, options, "all");
}

async function* start<Variables extends object>(
  model: string | Model,
  options: SolveOptions<object, Variables>,
  wanted: Wanted,
): AsyncGenerator<Solution<Variables>, Result<Variables>, undefined> {
  validate(options);
  const { onSolution, worker, ...rest } = options;
  const steps: Run = (worker ? (await import("./worker_client.ts")).runInWorker : run)(model, rest, wanted);
  try {
    for (;;) {
      const step = await steps.next();
      if (step.done) return step.value as Result<Variables>;
      onSolution?.(step.value as Solution<Variables>);
      yield step.value as Solution<Variables>;
    }
  } finally {
    await steps.return(undefined as never);
  }
}
