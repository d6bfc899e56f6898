// Follows the model's search to the same solutions in the same order, but settles each of its decisions by activity
// search. A guide, some solution that agrees with the decisions so far, shows that a decision it meets will succeed.
// At the first one that it does not meet, activity search either refutes the decision or finds a new guide.

import { backtrack } from "../../sat/backtrack";
import { Literal, NO_LITERAL } from "../../sat/literal";
import { decisionLevel } from "../../sat/trail";
import { activityDecision } from "./activity";
import { modelDecision } from "./branching";
import { asInBest, hasGuide, recordGuide } from "./incumbent";
import { luby, Strategy } from "./strategy";

const NEVER = i32.MAX_VALUE;
const RESTART_CONFLICTS = 100;

export class Lookahead extends Strategy {
  /** The level of the decision that the guide does not meet. */
  private departure: i32 = NEVER;
  /** Whether activity has since made a decision that was the model's to make. */
  private hasStrayed: bool = false;
  private restarts: i32 = 0;
  private untilRestart: f64 = 0;

  begin(): void {
    this.departure = NEVER;
    this.hasStrayed = false;
    this.conflictsLeft = Infinity;
  }

  decision(): Literal {
    if (decisionLevel() < this.departure) this.departure = NEVER;
    if (this.departure == NEVER) {
      const decision = modelDecision();
      this.hasStrayed = false;
      if (decision == NO_LITERAL) return activityDecision(false);
      if (hasGuide && asInBest(decision) == decision) return decision;
      this.departure = decisionLevel() + i32(hasGuide);
      if (hasGuide) return decision;
    }
    if (this.untilRestart <= 0) {
      this.untilRestart = RESTART_CONFLICTS * luby(++this.restarts);
      backtrack(this.departure);
    }
    const decision = activityDecision(false);
    if (decision != NO_LITERAL) this.hasStrayed = true;
    if (decision != NO_LITERAL || !this.hasStrayed) return decision;
    return this.adoptGuide();
  }

  noteConflict(): void {
    this.conflictsLeft--;
    this.untilRestart--;
  }

  noteSolution(_worth: f64): void {
    this.departure = NEVER;
  }

  private adoptGuide(): Literal {
    recordGuide();
    backtrack(this.departure);
    this.departure = NEVER;
    return this.decision();
  }
}
