// Undoing decision levels.

import { variableOf } from "./literal";
import { phases, reconsider } from "./order";
import { rewindPropagation } from "./propagate";
import { requeue, usesQueue } from "./queue";
import { hasTheory, theory } from "./theory";
import { decisionLevel, levelStarts, trail, valuePairs } from "./trail";

/** Undoes all levels above `level`, and saves their phases. */
export function backtrack(level: i32): void {
  if (level >= decisionLevel()) return;
  if (hasTheory) theory.backtrack(level);
  const kept = levelStarts[level];
  for (let position = trail.length - 1; position >= kept; position--) {
    const literal = trail[position], variable = variableOf(literal);
    phases[variable] = literal;
    if (usesQueue) requeue(variable);
    else reconsider(variable);
  }
  retract(level);
}

/** `backtrack` for trial decisions made from level 0, of which neither the decision order nor a theory has heard. */
export function retract(level: i32): void {
  if (level >= decisionLevel()) return;
  const kept = levelStarts[level], pairs = valuePairs(), literals = trail.items;
  for (let position = trail.length - 1; position >= kept; position--) pairs[variableOf(literals[position])] = 0;
  trail.length = kept;
  levelStarts.length = level;
  rewindPropagation(kept);
}
