// `x · y = product`, on bounds. Each rule is written for one combination of signs, and negated views give the others.

import { TRUE } from "../../sat/literal";
import { ceilDivide, saturatedProduct } from "../arithmetic";
import { atLeast, becauseBounds, given } from "../explain";
import { Cost, Propagator } from "../propagator";
import { setLower, setUpper } from "../prune";
import { View } from "../view";

/** The base of the arithmetic propagators: two operands and a result, woken by any of their bounds. */
export abstract class Operation extends Propagator {
  x: View;
  y: View;
  result: View;

  constructor(x: View, y: View, result: View) {
    super(Cost.Constant);
    this.x = x;
    this.y = y;
    this.result = result;
    this.whenBoundsChange(x);
    this.whenBoundsChange(y);
    this.whenBoundsChange(result);
  }
}

export class Times extends Operation {
  propagate(): bool {
    const x = this.x, y = this.y, product = this.result;
    if (!hasSign(x) && !hasSign(y)) return capProduct(x, y, product) && capProduct(x.negated, y, product.negated);
    return narrowByFactor(x, y, product) && narrowByFactor(y, x, product);
  }
}

@inline function hasSign(x: View): bool {
  return x.lower >= 0 || x.upper <= 0;
}

/** What follows for the other two from `factor`, once its sign is known. */
function narrowByFactor(factor: View, other: View, product: View): bool {
  if (!hasSign(factor)) return true;
  if (factor.lower < 0) return narrowByFactor(factor.negated, other, product.negated);
  return raiseBoth(factor, other, product) && raiseBoth(factor, other.negated, product.negated);
}

/** The lower bounds of `other` and `product`, where `factor ≥ 0`. */
function raiseBoth(factor: View, other: View, product: View): bool {
  const isPositive = other.lower >= 0, least = saturatedProduct(other.lower, isPositive ? factor.lower : factor.upper);
  if (least > product.lower) {
    const magnitude = other.lower == 0 ? TRUE : isPositive ? factor.lowerLiteral : factor.upperLiteral;
    const bound = least != 0 ? other.lowerLiteral : isPositive ? atLeast(other, 0) : TRUE;
    if (!setLower(product, least, given(atLeast(factor, 0), magnitude, bound))) return false;
  }
  const target = product.lower, divisor = target > 0 ? factor.upper : factor.lower;
  if (divisor == 0 || ceilDivide(target, divisor) <= other.lower) return true;
  const bound = ceilDivide(target, divisor), enough = saturatedProduct(bound - 1, divisor) + 1;
  const magnitude = target > 0 ? factor.upperLiteral : factor.lowerLiteral;
  return setLower(other, bound, given(atLeast(factor, 0), magnitude, atLeast(product, enough)));
}

/** The product's upper bound, where both factors have 0 strictly inside their bounds. */
function capProduct(x: View, y: View, product: View): bool {
  if (hasSign(x) || hasSign(y)) return true;
  const most = max(saturatedProduct(x.lower, y.lower), saturatedProduct(x.upper, y.upper));
  if (most >= product.upper) return true;
  becauseBounds(x);
  return setUpper(product, most, given(y.lowerLiteral, y.upperLiteral));
}
