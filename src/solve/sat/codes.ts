// The numbers that the host and the SAT kernel share. The kernel compiles this file too.

export enum Outcome {
  Working,
  Satisfiable,
  Unsatisfiable,
}

export enum Counter {
  Decisions,
  Conflicts,
  Restarts,
  Propagations,
  Eliminated,
  Vivified,
  CoreSize,
  ProofSize,
  Work,
}

/** The words of a proof that are not literals. */
export enum ProofWord {
  End,
  /** Comes before a clause that is deleted. */
  Delete,
}
