// Assumptions: literals that are decided first, one to a level, and the core of them that is to blame for a failure.

import { Vector } from "../base/vector";
import { Literal, NO_LITERAL, variableOf } from "./literal";
import { clearMarks, mark, SEEN } from "./marks";
import { NO_REASON, reasonClause } from "./reason";
import { decisionLevel, isTrue, levelOf, levelStarts, openLevel, originOf, trail } from "./trail";

/** Assumption `i` has level `i + 1`, so whoever changes it first backtracks to level `i` or lower. */
export const assumptions = new Vector<Literal>();
/** Assumptions that cannot all hold. */
export const core = new Vector<Literal>();

/** The first assumption that is not true, or `NO_LITERAL`. Each one that is already true gets an empty level. */
export function nextAssumption(): Literal {
  while (decisionLevel() < assumptions.length) {
    const literal = assumptions[decisionLevel()];
    if (!isTrue(literal)) return literal;
    openLevel();
  }
  return NO_LITERAL;
}

/** Fills `core` with an assumption that is false, and those that made it so. */
export function findCore(failed: Literal): void {
  core.clear();
  core.push(failed);
  if (levelOf(failed) == 0) return;
  mark(variableOf(failed), SEEN);
  for (let position = originOf(variableOf(failed)).position; position >= levelStarts[0]; position--) {
    const variable = variableOf(trail[position]), origin = originOf(variable);
    if (origin.mark == 0) continue;
    if (origin.reason == NO_REASON) {
      core.push(trail[position]);
      continue;
    }
    const clause = reasonClause(origin.reason, variable);
    for (let i = 0; i < clause.size; i++) {
      const other = variableOf(clause[i]);
      if (originOf(other).mark == 0) mark(other, SEEN);
    }
  }
  clearMarks();
}
