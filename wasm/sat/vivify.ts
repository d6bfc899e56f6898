// Vivification (Luo and others, 2017): makes a good learnt clause's literals false one by one, and keeps only those
// that the ensuing conflict needs. Frequent literals go first, so that neighbouring clauses share their first
// decisions.

import { sortBy, sortByKeys } from "../base/sort";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { core, findCore, findCoreOfConflict } from "./assumptions";
import { retract } from "./backtrack";
import { Clause, GARBAGE, LEARNT, VIVIFIED } from "./clause";
import { addDerived, learnts } from "./database";
import { CORE_GLUE, MIDDLE_GLUE } from "./glue";
import { Literal, not } from "./literal";
import { Pass, propagateFacts } from "./pass";
import { propagate } from "./propagate";
import { statistics } from "./statistics";
import { decide, decisionLevel, isFact, isFalse, isTrue, levelOf, levelStarts, trail, values } from "./trail";

/** The next to try is last. */
const candidates = new Vector<Clause>();
const keys = new Vector<i64>();
/** By literal, in how many candidates it is. */
const counts = new Vector<i32>();
const literals = new Vector<Literal>();

export class Vivification extends Pass {
  protected begin(): void {
    candidates.clear();
    counts.assign(values.length, 0);
    for (let i = 0; i < learnts.length; i++) {
      const clause = learnts[i];
      if (clause.glue > MIDDLE_GLUE || clause.lives == 0 || clause.is(VIVIFIED | GARBAGE)) continue;
      candidates.push(clause);
      for (let j = 0; j < clause.size; j++) counts[clause[j]]++;
    }
    keys.clear();
    for (let i = 0; i < candidates.length; i++) keys.push(priorityOf(candidates[i]));
    sortByKeys<Clause>(candidates, keys);
    spend(learnts.length + 8 * candidates.length);
  }

  protected step(): bool {
    if (candidates.length > 0) vivify(candidates.pop());
    return candidates.length > 0;
  }

  protected end(): void {
    retract(0);
  }
}

/** Higher for a more frequent literal, and different for nearly all. */
@inline function rankOf(literal: Literal): i64 {
  return <i64>min(counts[literal], 0x3fff) << 16 | literal & 0xffff;
}

/** The core tier first, and then by the two most frequent literals. */
function priorityOf(clause: Clause): i64 {
  let first: i64 = 0, second: i64 = 0;
  for (let i = 0; i < clause.size; i++) {
    const rank = rankOf(clause[i]);
    second = max(second, min(first, rank));
    first = max(first, rank);
  }
  return i64(clause.glue <= CORE_GLUE) << 60 | first << 30 | second;
}

function vivify(clause: Clause): void {
  clause.flags |= VIVIFIED;
  literals.clear();
  for (let i = 0; i < clause.size; i++) {
    if (isFact(clause[i])) return;
    literals.push(clause[i]);
  }
  sortBy<Literal>(literals, (literal: Literal): i64 => -rankOf(literal));
  spend(4 * literals.length);
  keepSharedDecisions();
  falsifyLiterals();
  if (core.length >= clause.size) return;
  literals.clear();
  for (let i = 0; i < core.length; i++) literals.push(not(core[i]));
  retract(0);
  addDerived(literals, LEARNT | VIVIFIED, clause.glue);
  clause.flags |= GARBAGE;
  statistics.vivified++;
  propagateFacts();
}

/** Keeps the levels that `falsifyLiterals` would make again. */
function keepSharedDecisions(): void {
  let level = 0;
  for (let i = 0; i < literals.length && level < decisionLevel(); i++) {
    const literal = literals[i];
    if (trail[levelStarts[level]] == not(literal)) level++;
    else if (!isFalse(literal) || levelOf(literal) > level) break;
  }
  retract(level);
}

/** Fills `core` with negations of the literals that cannot all hold. At worst, the clause itself shows that. */
function falsifyLiterals(): void {
  for (let i = 0; i < literals.length; i++) {
    const literal = literals[i];
    if (isTrue(literal)) return findCore(not(literal));
    if (isFalse(literal)) continue;
    decide(not(literal));
    const conflict = propagate();
    if (!conflict) continue;
    findCoreOfConflict(conflict);
    return retract(decisionLevel() - 1);
  }
  unreachable();
}
