// Gives each distinct output once. While the decisions are about outputs alone, the search walks their tree depth first
// and keeps its path as assumptions, so that a solution leaves nothing behind (Gebser, Kaufmann and Schaub, 2009).
// After any other decision, a clause blocks the output.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { assumptions } from "../../sat/assumptions";
import { backtrack } from "../../sat/backtrack";
import { addClause, refute } from "../../sat/database";
import { Literal, NO_LITERAL, not } from "../../sat/literal";
import { decisionLevel, levelOf, levelStarts, trail } from "../../sat/trail";
import { atomOf, Claim } from "../atom";
import { denseValue } from "../dense";
import { makePermanent } from "../sparse";
import { View } from "../view";
import { withinBounds } from "./working_bounds";

let outputs: Vector<View> | null = null;
/** For each assumption on the path: whether its other branch is done. */
const isSecondBranch = new Vector<bool>();
const blocking = new Vector<Literal>();

export function enumerate(xs: Vector<View>): void {
  outputs = xs;
  for (let i = 0; i < xs.length; i++) xs[i].side.integer.isOutput = true;
}

@inline export function isEnumerating(): bool {
  return outputs != null;
}

/** How many of the first assumptions are the path. */
@inline export function pathLength(): i32 {
  return isSecondBranch.length;
}

/** Moves on from the solution on the trail. */
export function excludeSolution(): void {
  let level = assumptions.length;
  while (level < decisionLevel() && isAboutOutput(trail[levelStarts[level]])) level++;
  // What the path rules out under working bounds would not stay ruled out once they widen.
  if (withinBounds != NO_LITERAL || level < decisionLevel()) {
    const needed = collectBlocking();
    if (withinBounds != NO_LITERAL || needed > level) return block();
    level = max(needed, assumptions.length);
  }
  while (assumptions.length < level) {
    assumptions.push(trail[levelStarts[assumptions.length]]);
    isSecondBranch.push(false);
  }
  leaveSubtree(level);
}

/** There is no further solution under the path's first `depth` assumptions. */
export function leaveSubtree(depth: i32): void {
  while (depth > 0 && isSecondBranch[depth - 1]) depth--;
  if (depth == 0) return refute();
  backtrack(depth - 1);
  assumptions.length = isSecondBranch.length = depth;
  assumptions[depth - 1] = not(assumptions[depth - 1]);
  isSecondBranch[depth - 1] = true;
}

function isAboutOutput(literal: Literal): bool {
  const atom = atomOf(literal), indicator = atom.indicator;
  if (indicator && indicator.integer.isOutput) return true;
  return atom.claim != Claim.Nothing && atom.side.integer.isOutput;
}

/** Fills `blocking` with the negation of the output. Returns the level by which the output was fixed. */
function collectBlocking(): i32 {
  const xs = outputs!;
  blocking.clear();
  spend(xs.length);
  for (let i = 0; i < xs.length; i++) {
    const side = xs[i].side;
    if (side.hasValueLiterals) {
      blocking.push(not(denseValue(side, side.lower)));
    } else {
      blocking.push(not(side.literal));
      blocking.push(not(side.opposite.literal));
    }
  }
  let level = 0;
  for (let i = 0; i < blocking.length; i++) level = max(level, levelOf(blocking[i]));
  return level;
}

function block(): void {
  for (let i = 0; i < blocking.length; i++) makePermanent(not(blocking[i]));
  addClause(blocking);
}
