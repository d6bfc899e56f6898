// One run of the API in this thread: compiles, then searches.

import { search, type SearchEvent } from "../solve/search.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { type Compiled, instantiate, limitsOf } from "./instance.ts";
import { explainExhaustion, LimitReached } from "./limits.ts";
import type { Model } from "./model.ts";
import { findSolver } from "./solvers.ts";
import type { Result, Solution, SolveOptions } from "./types.ts";

/** Which solutions a run yields: none but in its result, each on the way to one answer, or all that there are. */
export type Wanted = "last" | "improving" | "all";

export type Run = AsyncGenerator<Solution, Result, undefined>;

type Found = SearchEvent & { type: "solution" };

export async function* run(model: string | Model, options: SolveOptions<object>, wanted: Wanted): Run {
  const { id: solver, library } = findSolver(options.solver), limits = limitsOf(options), warnings: Diagnostic[] = [];
  let last: Solution | undefined;
  try {
    const instance = instantiate(model, options, library, limits, warnings);
    const enumerate = wanted === "all" && instance.flat.goal === "satisfy";
    const settings = { ...limits, enumerate, solver, freeSearch: options.freeSearch ?? false, seed: options.seed ?? 0 };
    let best: Found | undefined;
    for await (const event of search(instance.flat, settings)) {
      if (event.type === "end") {
        if (best) last = describeSolution(instance, best);
        return { status: event.status, ...last, ...boundOf(event), statistics: event.statistics(), warnings };
      }
      if (wanted === "last") best = event;
      else yield last = describeSolution(instance, event);
    }
  } catch (error) {
    if (!(error instanceof LimitReached)) throw explainExhaustion(error);
    warnings.push({ ...error.diagnostics[0], severity: "warning" });
  }
  return stoppedAt(last, warnings);
}

/** The result of a run that was cut short. */
export function stoppedAt(last: Solution | undefined, warnings: Diagnostic[]): Result {
  return { status: last ? "SATISFIED" : "UNKNOWN", statistics: {}, ...last, warnings };
}

function describeSolution(instance: Compiled, event: Found): Solution {
  return {
    ...instance.describe(event.assignment),
    ...instance.flat.goal !== "satisfy" && { objective: event.objective },
    ...boundOf(event),
    statistics: event.statistics(),
  };
}

function boundOf({ bound }: SearchEvent): { bound?: number } {
  return Number.isFinite(bound) ? { bound } : {};
}
