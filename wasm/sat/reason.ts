// Why a literal is true, in one word: a clause's address, the other literal of a binary clause, or a word that only
// the theory understands. The low two bits tell which.

import { Clause, TEMPORARY } from "./clause";
import { Literal } from "./literal";
import { theory } from "./theory";

export type Reason = usize;

/** Of a decision, or a fact. */
export const NO_REASON: Reason = 0;

const BINARY_TAG: usize = 1;
const THEORY_TAG: usize = 2;
const TAG_MASK: usize = 3;

const binaryScratch = changetype<Clause>(memory.data(offsetof<Clause>() + sizeof<Literal>()));
binaryScratch.size = 1;
binaryScratch.flags = TEMPORARY;

@inline export function clauseReason(clause: Clause): Reason {
  return changetype<Reason>(clause);
}

/** `other` is the clause's false literal. */
@inline export function binaryReason(other: Literal): Reason {
  return <usize>other << 2 | BINARY_TAG;
}

/** `word` is a multiple of 4, and comes back in `theory.explain` if analysis needs this reason. */
@inline export function theoryReason(word: usize): Reason {
  return word | THEORY_TAG;
}

@inline export function isClauseReason(reason: Reason): bool {
  return reason != NO_REASON && (reason & TAG_MASK) == 0;
}

@inline export function isBinaryReason(reason: Reason): bool {
  return (reason & TAG_MASK) == BINARY_TAG;
}

@inline export function otherLiteral(binary: Reason): Literal {
  return <Literal>(binary >> 2);
}

/**
 * The false literals that forced `variable`, perhaps with its own true literal among them. A binary reason's clause
 * lasts until the next call; any other until the next backtrack or analysis.
 */
@inline export function reasonClause(reason: Reason, variable: i32): Clause {
  if ((reason & TAG_MASK) == 0) return changetype<Clause>(reason);
  if (!isBinaryReason(reason)) return theory.explain(reason & ~TAG_MASK, variable);
  binaryScratch[0] = otherLiteral(reason);
  return binaryScratch;
}
