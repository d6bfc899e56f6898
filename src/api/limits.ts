// Stops the evaluator when a run's time or work is spent. Work counts as well as time, because some edge platforms
// freeze the clock while code computes.

import { errorAt, ModelError } from "../source/diagnostic.ts";

export interface Limits {
  /** A `performance.now()` time. */
  readonly deadline?: number;
  readonly workLimit?: number;
  readonly memoryLimit?: number;
  readonly signal?: AbortSignal;
}

/** A run that a limit ends while compiling has the status `UNKNOWN`, as one that it ends while searching. */
export class LimitReached extends ModelError {
  constructor(message: string) {
    super([errorAt("limit", undefined, message)]);
  }
}

/** The evaluator's steps between two polls, in the kernel's units of work. */
const WORK_PER_POLL = 40_000;
/** The best solution is printed after the deadline, so output items get this much longer. */
const OUTPUT_GRACE_MS = 5000;

export class Watchdog {
  #work = 0;
  #isCompiling = true;

  constructor(readonly limits: Limits) {}

  readonly poll = (): void => {
    const { deadline = Infinity, workLimit = Infinity, signal } = this.limits;
    const stage = this.#isCompiling ? "compiling" : "printing a solution";
    if ((this.#work += WORK_PER_POLL) > workLimit) throw new LimitReached(`the work limit was reached while ${stage}`);
    if (performance.now() > deadline + (this.#isCompiling ? 0 : OUTPUT_GRACE_MS)) {
      throw new LimitReached(`the time limit was reached while ${stage}`);
    }
    if (this.#isCompiling && signal?.aborted) throw new LimitReached("the run was stopped while compiling");
  };

  /** From now on the evaluator runs only output items. */
  compiled(): void {
    this.#isCompiling = false;
  }
}

/** The JavaScript engine's own limits, on the stack and on memory, are faults of the model's size. */
export function explainExhaustion(error: unknown): unknown {
  if (!(error instanceof Error) || (error.name !== "RangeError" && error.name !== "InternalError")) return error;
  if (/call stack|recursion/i.test(error.message)) {
    return new ModelError([errorAt("limit", undefined, "the model nests or recurses too deeply")]);
  }
  if (!/length|alloc|memory|size/i.test(error.message)) return error;
  return new ModelError([errorAt("limit", undefined, "the model needs more memory than is available")]);
}
