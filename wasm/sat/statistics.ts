// Counts of what the search has done.

import { work } from "../base/work";

@unmanaged class Statistics {
  decisions: i64 = 0;
  conflicts: i64 = 0;
  propagations: i64 = 0;
  restarts: i64 = 0;
  /** Variables that were eliminated, or replaced by an equivalent literal. */
  eliminated: i64 = 0;
  /** Clauses that vivification shortened. */
  vivified: i64 = 0;
  /** The work of the passes that run between searches. */
  passWork: i64 = 0;
  /** The number of literals in the clauses that are not learnt. */
  formulaSize: i64 = 0;
}

export const statistics = new Statistics();

@inline export function searchWork(): i64 {
  return work - statistics.passWork;
}
