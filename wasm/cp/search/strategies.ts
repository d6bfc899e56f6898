// A strategy steers the one engine for an episode, from level 0 to the next restart. Here are the two plain ones.

import { Method, Restarts } from "../../../src/solve/cp/codes";
import { Vector } from "../../base/vector";
import { assumptions } from "../../sat/assumptions";
import { Clause, LEARNT } from "../../sat/clause";
import { CORE_GLUE, setGlue } from "../../sat/glue";
import { Literal, NO_LITERAL, variableOf } from "../../sat/literal";
import { isClauseReason } from "../../sat/reason";
import { statistics } from "../../sat/statistics";
import { decisionLevel, isAssigned, isFalse, levelStarts, originOf, trail } from "../../sat/trail";
import { activityDecision } from "./activity";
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
  /** How many conflicts the episode may still take. */
  conflictsLeft: f64 = 0;
  /** An assumption that lasts for this episode only, and takes the clauses that rest on it away with it. */
  scope: Literal = NO_LITERAL;
  /** The work that it has had, each unit divided by its share at the time. */
  charge: f64 = 0;
  /** Rises when it makes progress, and fades as it works. */
  merit: f64 = 0;
  /** How fast it has lately improved the objective. */
  pace: f64 = 0;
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

/** The length of an episode that should not be cut short more often than need be. */
export function unbrokenConflicts(): f64 {
  return 5000 + <f64>statistics.conflicts / 2;
}

class ModelSearch extends Strategy {
  private restarts: Restarts = Restarts.None;
  private scale: f64 = 1;
  private base: f64 = 0;
  private episodes: i32 = 0;
  private power: f64 = 1;
  /** The decisions that it was interrupted at, the last first. */
  private resumed: Vector<Literal> = new Vector<Literal>();

  setRestarts(restarts: Restarts, scale: f64, base: f64): void {
    this.restarts = restarts;
    this.scale = scale;
    this.base = base;
  }

  get hasRestarts(): bool {
    return this.restarts != Restarts.None;
  }

  begin(): void {
    this.episodes++;
    this.conflictsLeft = this.hasRestarts ? max(1, this.scale * this.growth()) : unbrokenConflicts();
  }

  decision(): Literal {
    while (this.resumed.length > 0) {
      const decision = this.resumed.pop();
      if (!isAssigned(decision)) return decision;
      if (isFalse(decision)) this.resumed.clear();
    }
    const decision = modelDecision();
    return decision != NO_LITERAL ? decision : activityDecision(false);
  }

  noteConflict(): void {
    this.conflictsLeft--;
    this.resumed.clear();
  }

  /** Keeps the decisions, and the learnt clauses that mark the way as searched, to go on from the same place. */
  pause(): void {
    if (this.hasRestarts) return;
    for (let level = decisionLevel() - 1; level >= assumptions.length; level--) {
      this.resumed.push(trail[levelStarts[level]]);
    }
    for (let position = 0; position < trail.length; position++) {
      const origin = originOf(variableOf(trail[position])), clause = changetype<Clause>(origin.reason);
      if (origin.level > 0 && isClauseReason(origin.reason) && clause.is(LEARNT)) setGlue(clause, CORE_GLUE);
    }
  }

  noteSolution(_worth: f64): void {
    this.resumed.clear();
  }

  private growth(): f64 {
    switch (this.restarts) {
      case Restarts.Constant: return 1;
      case Restarts.Linear: return this.episodes;
      case Restarts.Geometric: return this.episodes == 1 ? 1 : this.power *= this.base;
      default: return luby(this.episodes);
    }
  }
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

export const modelSearch = new ModelSearch(Method.Model, 1);
