// Division that rounds towards zero, and its remainder, on bounds. The divisor is not 0, which the poster ensures. Each
// rule is written for a positive divisor and one sign of dividend, and negated views give the others.

import { saturatedProduct } from "../arithmetic";
import { atLeast, atMost, because, becauseFixed, given } from "../explain";
import { setLower, setUpper } from "../prune";
import { View } from "../view";
import { Operation } from "./times";

export class Divide extends Operation {
  propagate(): bool {
    const x = this.x, y = this.y, quotient = this.result;
    if (y.lower > 0) return narrowQuotient(x, y, quotient) && narrowQuotient(x.negated, y, quotient.negated);
    if (y.upper < 0) {
      return narrowQuotient(x, y.negated, quotient.negated) && narrowQuotient(x.negated, y.negated, quotient);
    }
    return capByMagnitude(quotient, x, 0) && capByMagnitude(quotient.negated, x, 0);
  }
}

export class Remainder extends Operation {
  propagate(): bool {
    const x = this.x, y = this.y, remainder = this.result;
    return narrowRemainder(x, y, remainder) && narrowRemainder(x.negated, y, remainder.negated);
  }
}

/** `x ≤ |limit| - gap`. */
function capByMagnitude(x: View, limit: View, gap: i64): bool {
  const most = max(limit.upper, -limit.lower);
  return most - gap >= x.upper || setUpper(x, most - gap, given(atMost(limit, most), atLeast(limit, -most)));
}

/** The rules for the positive part of `x`, where `y ≥ 1`. */
function narrowQuotient(x: View, y: View, quotient: View): bool {
  const positive = atLeast(y, 1);
  let bound = x.upper / y.lower;
  if (x.upper >= 0 && bound < quotient.upper) {
    if (!setUpper(quotient, bound, given(atMost(x, (bound + 1) * y.lower - 1), y.lowerLiteral))) return false;
  }
  bound = x.lower / y.upper;
  if (x.lower >= 0 && bound > quotient.lower) {
    if (!setLower(quotient, bound, given(positive, atLeast(x, bound * y.upper), y.upperLiteral))) return false;
  }
  bound = saturatedProduct(quotient.upper + 1, y.upper) - 1;
  if (quotient.upper >= 0 && bound < x.upper) {
    if (!setUpper(x, bound, given(positive, quotient.upperLiteral, y.upperLiteral))) return false;
  }
  bound = saturatedProduct(quotient.lower, y.lower);
  if (quotient.lower > 0 && bound > x.lower) {
    if (!setLower(x, bound, given(quotient.lowerLiteral, y.lowerLiteral))) return false;
  }
  if (quotient.lower > 0 && x.upper / quotient.lower < y.upper) {
    if (!setUpper(y, x.upper / quotient.lower, given(positive, x.upperLiteral, quotient.lowerLiteral))) return false;
  }
  if (x.lower < 0 || quotient.upper < 0 || x.lower / (quotient.upper + 1) < y.lower) return true;
  return setLower(y, x.lower / (quotient.upper + 1) + 1, given(positive, x.lowerLiteral, quotient.upperLiteral));
}

/** The rules for the positive part of `x`. */
function narrowRemainder(x: View, y: View, remainder: View): bool {
  const most = max<i64>(x.upper, 0);
  if (most < remainder.upper && !setUpper(remainder, most, given(atMost(x, most)))) return false;
  if (!capByMagnitude(remainder, y, 1)) return false;
  const least = remainder.lower;
  if (least > 0 && least > x.lower && !setLower(x, least, given(remainder.lowerLiteral))) return false;
  if (x.lower < 0 || !y.isFixed || y.lower == 0) return true;
  return raiseByResidue(x, y, remainder, false) && raiseByResidue(x.negated, y, remainder.negated, true);
}

/**
 * For a fixed divisor and a dividend that is not negative, which with `isMirrored` is `-x`. The dividend runs through
 * blocks, in each of which the remainder is the dividend less the block's multiple of the divisor.
 */
function raiseByResidue(x: View, y: View, remainder: View, isMirrored: bool): bool {
  const modulus = abs(y.lower), lower = x.lower, residue = lower % modulus, multiple = lower - residue;
  const blockEnd = isMirrored ? multiple : multiple + modulus - 1;
  const isOneBlock = x.upper <= blockEnd, isBelow = residue < remainder.lower, isAbove = residue > remainder.upper;
  if (!isBelow && !isAbove && !(isOneBlock && residue > remainder.lower)) return true;
  becauseFixed(y);
  if (isMirrored) because(atMost(x, 0));
  if (isAbove) return setLower(x, blockEnd + 1, given(x.lowerLiteral, remainder.upperLiteral));
  if (!isBelow) return setLower(remainder, residue, given(x.lowerLiteral, atMost(x, blockEnd)));
  const blockStart = blockEnd - modulus + 1;
  return setLower(x, multiple + remainder.lower, given(atLeast(x, blockStart), remainder.lowerLiteral));
}
