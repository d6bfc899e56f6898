// Target phases and rephasing (Biere and Fleury, 2020). The stable mode steers towards the longest assignment that it
// has seen without a conflict. Now and then all phases are reset, to the best such assignment or to a fresh start.

import { Vector } from "../base/vector";
import { Literal, NO_LITERAL, not, positive, variableOf } from "./literal";
import { phases } from "./order";
import { isStable } from "./restart";
import { statistics } from "./statistics";
import { levelStarts, trail, variableCount } from "./trail";

const REPHASE_INTERVAL: i64 = 1000;

/** The longest assignment without a conflict, over what is left of the shorter ones before it. */
class Record {
  /** By variable; `NO_LITERAL` where it has had no value. */
  literals: Vector<Literal> = new Vector<Literal>();
  length: i32 = 0;

  offer(length: i32): void {
    if (length <= this.length) return;
    this.length = length;
    for (let i = 0; i < length; i++) this.literals[variableOf(trail[i])] = trail[i];
  }

  clear(): void {
    this.literals.assign(variableCount(), NO_LITERAL);
    this.length = 0;
  }
}

const target = new Record();
const best = new Record();
/** By variable, literals that override all other phases; it may be shorter than the variables, or empty. */
export const guide = new Vector<Literal>();
let rephasings: i64 = 0;
let nextRephasing = REPHASE_INTERVAL;

export function growPhases(): void {
  target.literals.resize(variableCount(), NO_LITERAL);
  best.literals.resize(variableCount(), NO_LITERAL);
}

@inline export function phaseOf(variable: i32): Literal {
  if (variable < guide.length) return guide[variable];
  return isStable && target.literals[variable] != NO_LITERAL ? target.literals[variable] : phases[variable];
}

/** At a conflict above level 0. */
export function recordPhases(): void {
  target.offer(levelStarts.last);
  best.offer(levelStarts.last);
}

@inline export function isRephasingDue(): bool {
  return isStable && statistics.conflicts >= nextRephasing;
}

/** At level 0. Goes round: best, false, best, true. Returns whether it chose the best, which is worth improving. */
export function rephase(): bool {
  const turn = rephasings++ & 3, takesBest = (turn & 1) == 0;
  for (let variable = 1; variable < variableCount(); variable++) {
    if (!takesBest) phases[variable] = turn == 1 ? not(positive(variable)) : positive(variable);
    else if (best.literals[variable] != NO_LITERAL) phases[variable] = best.literals[variable];
  }
  target.clear();
  if (takesBest) best.clear();
  nextRephasing = statistics.conflicts + REPHASE_INTERVAL * (rephasings + 1);
  return takesBest;
}
