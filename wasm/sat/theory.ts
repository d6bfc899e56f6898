// The seam for a theory, which reads the trail and assigns literals. It either runs its own search loop over the core's
// steps (propagate, analyse, learn, decide), or joins the loop of search.ts through `deduce`; that loop simplifies the
// clauses, so the theory's variables must then be frozen. Pure SAT has no theory.

import { Clause } from "./clause";

export abstract class Theory {
  /** The false literals that forced `variable`, whose reason is `theoryReason(word)`. */
  abstract explain(word: usize, variable: i32): Clause;
  /** The core is about to undo all levels above `level`. */
  abstract backtrack(level: i32): void;

  /** At a fixpoint of the clauses: assigns what follows, or returns a clause that is false. */
  deduce(): Clause | null {
    return null;
  }
}

export let hasTheory = false;
export let theory: Theory = changetype<Theory>(0);

export function attachTheory(attached: Theory): void {
  theory = attached;
  hasTheory = true;
}
