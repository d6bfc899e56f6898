// A strategy steers the one engine for an episode, from level 0 to the next restart. The plainest is activity search.

import { Method } from "../../../src/solve/cp/codes";
import { Literal, NO_LITERAL } from "../../sat/literal";
import { activityDecision } from "./activity";
import { Ambition } from "./ambition";
import { modelDecision } from "./branching";
import { greedyDecision, shuffleGreedyOrder } from "./costs";

/** Where decisions come from, before activity makes the rest. */
export const enum Steering {
  /** Activity alone, with the best solution's values. */
  Best,
  /** Activity alone, with costly sides kept low. */
  Thrifty,
  Greedy,
  Model,
}

export const STEERINGS = 4;

export abstract class Strategy {
  /** How many conflicts the episode may still take. If there is no end to them, the portfolio seldom cuts it short. */
  conflictsLeft: f64 = 0;
  /** An assumption that lasts for this episode only, and takes the clauses that rest on it away with it. */
  scope: Literal = NO_LITERAL;
  /** Whether its solutions only guide the model's search, and are not reported. */
  isScout: bool = false;
  /** The work that it has had, each unit divided by its share at the time. */
  charge: f64 = 0;
  /** Rises when it makes progress, and fades as it works. */
  merit: f64 = 0;
  /** How fast it has lately improved the objective. */
  pace: f64 = 0;
  /** If it has any. */
  ambition: Ambition | null = null;
  private steering: Steering = Steering.Best;
  private steeredConflicts: f64 = 0;

  constructor(public method: Method, public share: f64) {}

  /** Whether it has anything to do now. */
  isReady(): bool {
    return true;
  }

  /** At level 0, at a fixpoint. Sets `conflictsLeft`, and may add assumptions and constraints. */
  abstract begin(): void;

  /** At a fixpoint. May schedule a propagator of its own, and returns whether it did. */
  deepen(): bool {
    return false;
  }

  decision(): Literal {
    let decision = NO_LITERAL;
    if (this.steering == Steering.Model) decision = modelDecision();
    if (this.steering == Steering.Greedy) decision = greedyDecision();
    return decision != NO_LITERAL ? decision : activityDecision(this.steering != Steering.Best);
  }

  /** At level 0. After that many conflicts, the steering goes back to `Best`. */
  protected steer(steering: Steering, conflicts: f64): void {
    this.steering = steering;
    this.steeredConflicts = conflicts;
    if (steering == Steering.Greedy) shuffleGreedyOrder();
  }

  noteConflict(): void {
    this.conflictsLeft--;
    if (--this.steeredConflicts <= 0) this.steering = Steering.Best;
  }

  /** One of its assumptions is false, which ends the episode. */
  noteRefuted(_assumption: Literal): void {}

  /** A usual improvement is worth 1. */
  noteSolution(_worth: f64): void {}

  /** Its conflicts have run out, and the trail is about to be undone. */
  pause(): void {}

  /** Back at level 0. */
  end(): void {}
}

/** The `index`th term of 1, 1, 2, 1, 1, 2, 4, …, counting from 1. */
export function luby(index: i32): f64 {
  while (popcnt(index + 1) != 1) index -= (1 << (31 - clz(index))) - 1;
  return (index + 1) >> 1;
}

export class ActivitySearch extends Strategy {
  private episodes: i32 = 0;
  private opening: Steering;

  constructor(share: f64, opening: Steering) {
    super(Method.Activity, share);
    this.opening = opening;
  }

  begin(): void {
    this.conflictsLeft = 100 * luby(++this.episodes);
    this.steer(this.opening, this.conflictsLeft / 2);
  }
}
