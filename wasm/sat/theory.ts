// The seam for a theory. It runs its own search loop over the core's steps (propagate, analyse, learn, decide), reads
// the trail, and assigns literals; so the core need only call back for these two things. Pure SAT has no theory.

import { Clause } from "./clause";

export abstract class Theory {
  /** The false literals that forced `variable`, whose reason is `theoryReason(word)`. */
  abstract explain(word: usize, variable: i32): Clause;
  /** The core is about to undo all levels above `level`. */
  abstract backtrack(level: i32): void;
}

export let hasTheory = false;
export let theory: Theory = changetype<Theory>(0);

export function attachTheory(attached: Theory): void {
  theory = attached;
  hasTheory = true;
}
