// Assumptions: literals that are decided first, one to a level, and the core of them that is to blame for a failure.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Clause } from "./clause";
import { Literal, NO_LITERAL, variableOf } from "./literal";
import { clearMarks, mark, marked, SEEN } from "./marks";
import { NO_REASON, reasonClause } from "./reason";
import { decisionLevel, isTrue, openLevel, originOf, trail } from "./trail";

/** Assumption `i` has level `i + 1`, so whoever changes it first backtracks to level `i` or lower. */
export const assumptions = new Vector<Literal>();
/** Assumptions that cannot all hold, from the last to the first. */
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
  suspect(failed);
  blameDecisions();
}

/** Fills `core` with the decisions that made a clause false. */
export function findCoreOfConflict(conflict: Clause): void {
  core.clear();
  for (let i = 0; i < conflict.size; i++) suspect(conflict[i]);
  blameDecisions();
}

@inline function suspect(literal: Literal): void {
  const variable = variableOf(literal), origin = originOf(variable);
  if (origin.mark == 0 && origin.level > 0) mark(variable, SEEN);
}

function blameDecisions(): void {
  for (let position = trail.length - 1, visited = 0; visited < marked.length; position--) {
    const variable = variableOf(trail[position]), origin = originOf(variable);
    if (origin.mark == 0) continue;
    visited++;
    if (origin.reason == NO_REASON) {
      core.push(trail[position]);
      continue;
    }
    const clause = reasonClause(origin.reason, variable);
    spend(1 + clause.size);
    for (let i = 0; i < clause.size; i++) suspect(clause[i]);
  }
  clearMarks();
}
