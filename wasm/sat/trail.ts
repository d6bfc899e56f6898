// The assignment: each literal's value, and the trail of true literals in order, cut into decision levels.

import { Slice } from "../base/slice";
import { staticVector } from "../base/vector";
import { Literal, variableOf } from "./literal";
import { NO_REASON, Reason } from "./reason";

/** How a variable got its value. Kept together, because analysis reads all of it. */
@unmanaged export class Origin {
  level: i32;
  reason: Reason;
  /** Its index in the trail. */
  position: i32;
  /** Scratch for analysis, and otherwise 0. */
  mark: i32;
}

/** By literal: 1 if true, -1 if false, else 0. */
export const values = staticVector<i8>();
const origins = staticVector<v128>();
/** Always has room for every variable. */
export const trail = staticVector<Literal>();
/** For each level above 0, the trail's length when it began. */
export const levelStarts = staticVector<i32>();

export function growAssignment(): void {
  values.push(0);
  values.push(0);
  origins.push(i32x4.splat(0));
  trail.reserve(origins.length);
}

@inline export function variableCount(): i32 {
  return origins.length;
}

@inline export function originOf(variable: i32): Origin {
  return changetype<Origin>(origins.data + <usize>variable * offsetof<Origin>());
}

/** How much of the trail is true for good. */
@inline export function factCount(): i32 {
  return decisionLevel() == 0 ? trail.length : levelStarts[0];
}

@inline export function levelOf(literal: Literal): i32 {
  return originOf(variableOf(literal)).level;
}

@inline export function decisionLevel(): i32 {
  return levelStarts.length;
}

@inline export function isTrue(literal: Literal): bool {
  return values[literal] > 0;
}

@inline export function isFalse(literal: Literal): bool {
  return values[literal] < 0;
}

@inline export function isAssigned(literal: Literal): bool {
  return values[literal] != 0;
}

/** Whether it is true at level 0, and so for good. */
@inline export function isFact(literal: Literal): bool {
  return isTrue(literal) && levelOf(literal) == 0;
}

/** `values` by variable, two at a time. */
@inline export function valuePairs(): Slice<u16> {
  return changetype<Slice<u16>>(values.data);
}

@inline export function assign(literal: Literal, reason: Reason): void {
  if (!ASC_NO_ASSERT) assert(!isAssigned(literal), "assigned twice");
  const origin = originOf(variableOf(literal)), position = trail.length++;
  // One store sets both literals: the bytes 1 and -1, swapped for a negation.
  valuePairs()[variableOf(literal)] = <u16>(0x1ff01 >> ((literal & 1) << 3));
  origin.level = decisionLevel();
  origin.reason = reason;
  origin.position = position;
  trail[position] = literal;
}

@inline export function openLevel(): void {
  levelStarts.push(trail.length);
}

export function decide(literal: Literal): void {
  openLevel();
  assign(literal, NO_REASON);
}
