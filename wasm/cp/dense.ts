// Dense integers: a block of literals for the bounds, and on request another for the values. No clause links them;
// channel.ts keeps them in step.

import { addShortClause } from "../sat/database";
import { FALSE, Literal, not, TRUE } from "../sat/literal";
import { isFalse, values } from "../sat/trail";
import { atomOf, Claim, newBoolean, newValueLiteral, setClaim } from "./atom";
import { newSides, Side } from "./integer";

export function newDense(lower: i64, upper: i64, withValues: bool): Side {
  const side = newSides(lower, upper), firstLiteral = values.length;
  for (let value = lower + 1; value <= upper; value++) {
    const literal = newBoolean();
    setClaim(literal, Claim.AtLeast, side, value);
    setClaim(not(literal), Claim.AtLeast, side.opposite, 1 - value);
  }
  setBounds(side, firstLiteral, values.length - 2);
  if (withValues) addValueLiterals(side);
  return side;
}

/** The side that is 1 if the literal is true, and else 0. The literal has no value yet. */
export function indicatorOf(literal: Literal): Side {
  let side = atomOf(literal).indicator;
  if (side) return side;
  side = newSides(0, 1);
  setBounds(side, literal, literal);
  atomOf(literal).indicator = side;
  atomOf(not(literal)).indicator = side.opposite;
  return side;
}

/** For `side ≥ value`, where the value is above the first and at most the last. */
@inline export function denseBound(side: Side, value: i64): Literal {
  return side.boundBase + side.step * <i32>(value - side.first - 1);
}

/** For `side ≥ value`, whatever the value. */
@inline export function clampedDenseBound(side: Side, value: i64): Literal {
  return value <= side.first ? TRUE : value > -side.opposite.first ? FALSE : denseBound(side, value);
}

/** For `side = value`, where the side has value literals and the value is in its first range. */
@inline export function denseValue(side: Side, value: i64): Literal {
  return side.valueBase + side.step * <i32>(value - side.first);
}

/** Only at level 0. Two values need none: their bound literal tells them apart. */
export function addValueLiterals(side: Side): void {
  const last = -side.opposite.first;
  if (side.hasValueLiterals || last - side.first < 2) return;
  side = side.integer.side;
  side.valueBase = values.length;
  for (let value = side.first; value <= -side.opposite.first; value++) {
    const literal = newValueLiteral(side, value);
    if (value < side.lower || value > side.upper) addShortClause(not(literal));
    else if (side.isFixed) addShortClause(literal);
  }
  side.opposite.valueBase = values.length - 2;
}

/** How many values between the bounds are gone. */
export function countDenseHoles(side: Side): i32 {
  if (!side.hasValueLiterals) return 0;
  side = side.integer.side;
  const last = denseValue(side, side.upper);
  let literal = denseValue(side, side.lower), holes = 0;
  // A false literal's byte is negative, and every other byte belongs to a negation.
  for (; literal + 14 <= last; literal += 16) holes += popcnt(i8x16.bitmask(v128.load(values.data + literal)) & 0x5555);
  for (; literal <= last; literal += 2) holes += i32(isFalse(literal));
  return holes;
}

function setBounds(side: Side, firstLiteral: Literal, lastLiteral: Literal): void {
  side.step = 2;
  side.boundBase = firstLiteral;
  side.opposite.step = -2;
  side.opposite.boundBase = not(lastLiteral);
}
