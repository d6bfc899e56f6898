// From a model and the API's options to a flat model.

import { flatten, type Instance } from "../flatten/mod.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { type Limits, Watchdog } from "./limits.ts";
import { type Model, sourcesOf } from "./model.ts";
import type { CompileOptions } from "./types.ts";

export function limitsOf(
  { timeLimit = Infinity, workLimit, memoryLimit, signal }: Limits & CompileOptions<object>,
): Limits {
  return { deadline: performance.now() + timeLimit, workLimit, memoryLimit, signal };
}

/** Adds to `warnings`, also later, as solutions are printed. */
export function instantiate(
  model: string | Model,
  options: CompileOptions<object>,
  solverLibrary: string | undefined,
  limits: Limits,
  warnings: Diagnostic[],
): { instance: Instance; hasOutputItem: boolean } {
  const program = sourcesOf(model, options).check({ data: options.data, requireData: true, solverLibrary, warnings });
  const watchdog = new Watchdog(limits);
  const instance = flatten(program, {
    seed: options.seed ?? 0,
    optimise: true,
    halfReify: true,
    output: "variables",
    warn: (warning) => warnings.push(warning),
    trace: (_section, text) => options.onTrace?.(text),
    poll: watchdog.poll,
  });
  watchdog.compiled();
  return { instance, hasOutputItem: program.hasOutputItem };
}
