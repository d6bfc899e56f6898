// How a simplex iteration, or a whole solve, ends.

export const enum Outcome {
  /** There is more to do: call again. */
  Working,
  Optimal,
  Infeasible,
  Unbounded,
  /** The optimum is proved to be above the cutoff. */
  CutOff,
  IterationLimit,
  /** Numerical trouble: nothing is known. */
  Failed,
}
