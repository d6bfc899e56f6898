// The model's own search, with the restarts that it asks for. Without any, it is only ever paused.

import { Method, Restarts } from "../../../src/solve/cp/codes";
import { Vector } from "../../base/vector";
import { assumptions } from "../../sat/assumptions";
import { Clause, LEARNT } from "../../sat/clause";
import { CORE_GLUE, setGlue } from "../../sat/glue";
import { Literal, NO_LITERAL, variableOf } from "../../sat/literal";
import { isClauseReason } from "../../sat/reason";
import { decisionLevel, isAssigned, isFalse, levelStarts, originOf, trail } from "../../sat/trail";
import { activityDecision } from "./activity";
import { modelDecision } from "./branching";
import { luby, Strategy } from "./strategy";

class ModelSearch extends Strategy {
  private restarts: Restarts = Restarts.None;
  private scale: f64 = 1;
  private base: f64 = 0;
  private episodes: i32 = 0;
  private power: f64 = 1;
  /** The decisions that it was interrupted at, the last first. */
  resumed: Vector<Literal> = new Vector<Literal>();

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
    this.conflictsLeft = this.hasRestarts ? max(1, this.scale * this.growth()) : Infinity;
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

export const modelSearch = new ModelSearch(Method.Model, 1);
