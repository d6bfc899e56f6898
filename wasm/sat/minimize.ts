// Recursive minimisation: drops the literals of a learnt clause that its other literals imply (Sörensson and Biere,
// 2009). A literal can only be implied if the clause has an earlier one on its level, which cuts most walks short.

import { staticVector, Vector } from "../base/vector";
import { spend } from "../base/work";
import { Literal, variableOf } from "./literal";
import { mark, POISONED, REMOVABLE } from "./marks";
import { isBinaryReason, NO_REASON, otherLiteral, reasonClause } from "./reason";
import { decisionLevel, originOf } from "./trail";

const DEEPEST = 200;
const NOWHERE = i32.MAX_VALUE;

/** By level, the first trail position among the clause's literals. */
const earliest = staticVector<i32>();
const levels = staticVector<i32>();

/** All of the clause's variables are marked. Its first literal, alone on the last level, stays. */
export function minimize(learnt: Vector<Literal>): void {
  if (earliest.length <= decisionLevel()) earliest.resize(decisionLevel() + 1, NOWHERE);
  for (let i = 1; i < learnt.length; i++) {
    const origin = originOf(variableOf(learnt[i]));
    if (earliest[origin.level] == NOWHERE) levels.push(origin.level);
    earliest[origin.level] = min(earliest[origin.level], origin.position);
  }
  let kept = 1;
  for (let i = 1; i < learnt.length; i++) {
    if (!hasImpliedReason(variableOf(learnt[i]), 0)) learnt[kept++] = learnt[i];
  }
  learnt.length = kept;
  while (levels.length > 0) earliest[levels.pop()] = NOWHERE;
}

function hasImpliedReason(variable: i32, depth: i32): bool {
  const origin = originOf(variable), reason = origin.reason;
  if (reason == NO_REASON || origin.position <= earliest[origin.level] || depth > DEEPEST) return false;
  if (isBinaryReason(reason)) return isImplied(variableOf(otherLiteral(reason)), depth);
  const clause = reasonClause(reason, variable);
  spend(1 + (clause.size >> 2));
  for (let i = 0; i < clause.size; i++) {
    const other = variableOf(clause[i]);
    if (other != variable && !isImplied(other, depth)) return false;
  }
  return true;
}

@inline function isImplied(variable: i32, depth: i32): bool {
  const origin = originOf(variable);
  if (origin.mark != 0) return origin.mark != POISONED;
  if (origin.level == 0) return true;
  const implied = hasImpliedReason(variable, depth + 1);
  mark(variable, implied ? REMOVABLE : POISONED);
  return implied;
}
