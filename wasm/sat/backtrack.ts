// Undoing decision levels.

import { not } from "./literal";
import { reconsider } from "./order";
import { rewindPropagation } from "./propagate";
import { hasTheory, theory } from "./theory";
import { decisionLevel, levelStarts, trail, values } from "./trail";

/** Undoes all levels above `level`. */
export function backtrack(level: i32): void {
  if (level >= decisionLevel()) return;
  if (hasTheory) theory.backtrack(level);
  const kept = levelStarts[level];
  for (let position = trail.length - 1; position >= kept; position--) {
    const literal = trail[position];
    values[literal] = 0;
    values[not(literal)] = 0;
    reconsider(literal);
  }
  trail.length = kept;
  levelStarts.length = level;
  rewindPropagation();
}
