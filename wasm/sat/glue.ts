// Glue, the number of decision levels in a clause (Audemard and Simon, 2009), and the tiers that it sorts clauses into.

import { staticVector } from "../base/vector";
import { Clause } from "./clause";
import { decisionLevel, levelOf } from "./trail";

/** Clauses of at most this glue are kept for good. */
export const CORE_GLUE: u8 = 2;
/** Clauses of at most this glue survive one more reduction than the rest. */
export const MIDDLE_GLUE: u8 = 6;

const levelStamps = staticVector<u32>();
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
  clause.glue = <u8>min<u16>(glue, u8.MAX_VALUE);
  clause.lives = glue <= MIDDLE_GLUE ? 2 : 1;
}

/** A learnt clause took part in a conflict: it lives longer, and may move up a tier. */
export function noteUse(clause: Clause): void {
  if (clause.glue > CORE_GLUE) setGlue(clause, min<u16>(clause.glue, countLevels(clause, clause.size)));
}
