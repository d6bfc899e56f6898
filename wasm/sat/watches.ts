// For each literal, the clauses to visit when it becomes false. A binary clause lives in its two watches alone.

import { staticVector, Vector } from "../base/vector";
import { Clause, LEARNT } from "./clause";
import { Literal } from "./literal";

/**
 * The low half is a blocking literal, whose truth spares a visit to the clause. The high half is the clause's address,
 * or its flags if it is binary.
 */
export type Watch = u64;

/** The lists' own fields, side by side, so that reaching a list costs no further load. */
const lists = staticVector<v128>();

export function growWatches(): void {
  lists.push(i32x4.splat(0));
  lists.push(i32x4.splat(0));
}

@inline export function watchesOf(literal: Literal): Vector<Watch> {
  return changetype<Vector<Watch>>(lists.data + <usize>literal * sizeof<v128>());
}

@inline export function makeWatch(blocker: Literal, clause: Clause): Watch {
  return <u64>changetype<usize>(clause) << 32 | <u64><u32>blocker;
}

@inline export function blockerOf(watch: Watch): Literal {
  return <Literal>watch;
}

@inline export function isBinary(watch: Watch): bool {
  return <u32>(watch >> 32) <= LEARNT;
}

@inline export function isLearntBinary(watch: Watch): bool {
  return <u32>(watch >> 32) == LEARNT;
}

@inline export function clauseOf(watch: Watch): Clause {
  return changetype<Clause>(<usize>(watch >> 32));
}

export function watchBinary(first: Literal, second: Literal, flags: u8 = 0): void {
  const kind = <Watch>(flags & LEARNT) << 32;
  watchesOf(first).push(kind | <Watch>second);
  watchesOf(second).push(kind | <Watch>first);
}

export function watchClause(clause: Clause): void {
  watchesOf(clause[0]).push(makeWatch(clause[1], clause));
  watchesOf(clause[1]).push(makeWatch(clause[0], clause));
}
