// What each literal says about an integer, and who must hear when it becomes true.

import { staticVector, Vector } from "../base/vector";
import { Literal, not } from "../sat/literal";
import { newImpliedLiteral, newLiteral, startCore } from "../sat/variables";
import { Side } from "./integer";
import { Subscription } from "./propagator";

export const enum Claim {
  Nothing,
  /** `side ≥ value`. */
  AtLeast,
  /** `side ≥ value` until the next backtrack, after which the literal is reused. No stored clause may hold it. */
  Transient,
  Equal,
  NotEqual,
}

@unmanaged export class Atom {
  claim: Claim;
  side: Side;
  value: i64;
  /** A side of the 0/1 integer that mirrors this literal; it rises by one when the literal becomes true. */
  indicator: Side | null;
  subscribers: Vector<Subscription> | null;
}

const WORDS_PER_VARIABLE = <i32>(2 * offsetof<Atom>() / sizeof<u64>());

const atoms = staticVector<u64>();

/** The result is good only until the next literal is made. */
@inline export function atomOf(literal: Literal): Atom {
  return changetype<Atom>(atoms.data + <usize>literal * offsetof<Atom>());
}

export function startAtoms(): void {
  startCore();
  atoms.resize(WORDS_PER_VARIABLE, 0);
}

/** A new literal that claims nothing yet. If it is not `decidable`, the other variables must determine it. */
export function newBoolean(decidable: bool = true): Literal {
  atoms.resize(atoms.length + WORDS_PER_VARIABLE, 0);
  return decidable ? newLiteral() : newImpliedLiteral();
}

@inline export function setClaim(literal: Literal, claim: Claim, side: Side, value: i64): void {
  const atom = atomOf(literal);
  atom.claim = claim;
  atom.side = side;
  atom.value = value;
}

/** A new literal for `side = value`. Keeping it in step with the bounds is up to the caller. */
export function newValueLiteral(side: Side, value: i64): Literal {
  const literal = newBoolean();
  setClaim(literal, Claim.Equal, side, value);
  setClaim(not(literal), Claim.NotEqual, side, value);
  return literal;
}
