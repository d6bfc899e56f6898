// Reading a domain beyond its bounds.

import { Literal, NO_LITERAL, not, TRUE } from "../sat/literal";
import { isFalse } from "../sat/trail";
import { countDenseHoles, denseValue } from "./dense";
import { sidePremise } from "./explain";
import { Side } from "./integer";
import { findValueLiteral } from "./literals";
import { Threshold, thresholdFrom } from "./sparse";
import { View } from "./view";

/** A true literal that rules out `x = value`, or `NO_LITERAL` if the value is still possible. */
export function absence(x: View, value: i64): Literal {
  const side = x.side, target = x.toSide(value);
  if (x.fromSide(target) != value || target < side.rootLower || target > side.rootUpper) return TRUE;
  const equal = findValueLiteral(side, target);
  if (equal != NO_LITERAL && isFalse(equal)) return not(equal);
  if (target < side.lower) return sidePremise(side, target + 1);
  return target > side.upper ? sidePremise(side.opposite, 1 - target) : NO_LITERAL;
}

@inline export function contains(x: View, value: i64): bool {
  return value >= x.lower && value <= x.upper && absence(x, value) == NO_LITERAL;
}

export function domainSize(x: View): i64 {
  const side = x.side;
  let size = side.upper - side.lower + 1;
  if (!side.integer.hasGaps) return size - countDenseHoles(side);
  for (let threshold = firstInside(side); threshold.value <= side.upper; threshold = threshold.next) {
    size -= missingAt(threshold);
  }
  return size;
}

/** The value that has `rank` smaller ones in the domain. */
export function valueAt(x: View, rank: i64): i64 {
  const side = x.side;
  let value = side.lower;
  if (side.hasValueLiterals) {
    while (rank > 0) rank -= i64(!isFalse(denseValue(side, ++value)));
    return x.fromSide(value);
  }
  value += rank;
  if (!side.integer.hasGaps) return x.fromSide(value);
  for (let threshold = firstInside(side); threshold.from <= value; threshold = threshold.next) {
    value += missingAt(threshold);
  }
  return x.fromSide(value);
}

/** The least value in the domain that is at least `value`, which is within the bounds. */
export function nextValue(x: View, value: i64): i64 {
  const side = x.side;
  let target = x.toSide(value);
  if (side.hasValueLiterals) while (isFalse(denseValue(side, target))) target++;
  if (!side.integer.hasGaps) return x.fromSide(target);
  for (let threshold = thresholdFrom(firstInside(side), target); threshold.from <= target; threshold = threshold.next) {
    target = threshold.value + i64(isRemoved(threshold));
  }
  return x.fromSide(target);
}

@inline function firstInside(side: Side): Threshold {
  return thresholdFrom(changetype<Threshold>(side.cursor), side.lower + 1);
}

@inline function isRemoved(threshold: Threshold): bool {
  return threshold.valueLiteral != NO_LITERAL && isFalse(threshold.valueLiteral);
}

/** How many of the values from `threshold.from` to `threshold.value` are gone. */
@inline function missingAt(threshold: Threshold): i64 {
  return threshold.value - threshold.from + i64(isRemoved(threshold));
}
