// Glue, the number of decision levels in a clause (Audemard and Simon, 2009), and the tiers that it sorts clauses into.

import { Vector } from "../base/vector";
import { Clause } from "./clause";
import { decisionLevel, levelOf } from "./trail";

/** Clauses of at most this glue are kept for good. */
export const CORE_GLUE: u16 = 2;
/** Clauses of at most this glue survive one more reduction than the rest. */
const MIDDLE_GLUE: u16 = 6;

const levelStamps = new Vector<u32>();
let stamp: u32 = 0;

/** Of a clause, or a vector of literals, that is wholly assigned. */
export function countLevels<Literals>(literals: Literals, size: i32): u16 {
  if (levelStamps.length <= decisionLevel()) levelStamps.resize(decisionLevel() + 1, 0);
  stamp++;
  let count = 0;
  for (let i = 0; i < size; i++) {
    const level = levelOf(literals[i]);
    count += i32(levelStamps[level] != stamp);
    levelStamps[level] = stamp;
  }
  return <u16>min(count, <i32>u16.MAX_VALUE);
}

@inline export function setGlue(clause: Clause, glue: u16): void {
  clause.glue = glue;
  clause.lives = glue <= MIDDLE_GLUE ? 2 : 1;
}

/** A learnt clause took part in a conflict: it lives longer, and may move up a tier. */
export function noteUse(clause: Clause): void {
  if (clause.glue > CORE_GLUE) setGlue(clause, min(clause.glue, countLevels(clause, clause.size)));
}
