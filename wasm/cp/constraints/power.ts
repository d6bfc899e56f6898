// `x ^ y = result`, on bounds; squares too. A negative exponent gives `1 div x ^ -y`, and then the base is not 0.

import { Literal, TRUE } from "../../sat/literal";
import { Reason } from "../../sat/reason";
import { saturatedPower } from "../arithmetic";
import { contains } from "../domain";
import { atLeast, atMost, becauseFixed, given, premised } from "../explain";
import { removeValue, setLower, setUpper, setValue } from "../prune";
import { View } from "../view";
import { Operation } from "./times";

export class Power extends Operation {
  propagate(): bool {
    const x = this.x, y = this.y, result = this.result, exponent = y.lower;
    if (y.upper < 0 && contains(x, 0) && !removeValue(x, 0, given(atMost(y, -1)))) return false;
    if (!y.isFixed) return x.lower < 1 || exponent < 0 || this.narrowGrowing();
    if (exponent <= 0) return !x.isFixed || this.evaluate();
    if (exponent & 1) return this.raise(x, result, TRUE) && this.raise(x.negated, result.negated, TRUE);
    return this.narrowEven();
  }

  private narrowEven(): bool {
    const x = this.x, result = this.result, exponent = this.y.lower;
    if (result.lower < 0 && !setLower(result, 0, this.givenExponent(TRUE))) return false;
    const root = floorRoot(result.upper, exponent);
    if (root < x.upper && !setUpper(x, root, this.givenExponent(result.upperLiteral))) return false;
    if (-root > x.lower && !setLower(x, -root, this.givenExponent(result.upperLiteral))) return false;
    const most = max(x.upper, -x.lower), power = saturatedPower(most, exponent);
    if (power < result.upper && !setUpper(result, power, this.givenExponent(atMost(x, most), atLeast(x, -most)))) {
      return false;
    }
    const magnitude = x.lower >= 0 ? x : x.negated;
    return magnitude.lower < 0 || this.raise(magnitude, result, atLeast(magnitude, 0));
  }

  /** Both lower bounds, where `premise` makes the power grow with the base. */
  private raise(base: View, power: View, premise: Literal): bool {
    const exponent = this.y.lower, least = saturatedPower(base.lower, exponent);
    if (least > power.lower && !setLower(power, least, this.givenExponent(base.lowerLiteral))) return false;
    const root = power.lower > 0 ? floorRoot(power.lower - 1, exponent) + 1 : -floorRoot(-power.lower, exponent);
    return root <= base.lower || setLower(base, root, this.givenExponent(premise, power.lowerLiteral));
  }

  /** Where `x ≥ 1` and `y ≥ 0`, the result grows with both. */
  private narrowGrowing(): bool {
    const x = this.x, y = this.y, result = this.result;
    const least = saturatedPower(x.lower, y.lower), most = saturatedPower(x.upper, y.upper);
    if (least > result.lower && !setLower(result, least, given(x.lowerLiteral, y.lowerLiteral))) return false;
    if (most < result.upper) {
      return setUpper(result, most, given(atLeast(x, 1), atLeast(y, 0), x.upperLiteral, y.upperLiteral));
    }
    if (x.lower == 1) return true;
    let exponent = y.lower;
    while (saturatedPower(x.lower, exponent + 1) <= result.upper) exponent++;
    return exponent >= y.upper || setUpper(y, exponent, given(x.lowerLiteral, result.upperLiteral));
  }

  /** Where both are fixed, and the exponent is not positive. */
  private evaluate(): bool {
    const base = this.x.lower, exponent = this.y.lower;
    if (base == 0 && exponent < 0) return true;
    becauseFixed(this.x);
    becauseFixed(this.y);
    return setValue(this.result, exponent == 0 || abs(base) == 1 ? saturatedPower(base, -exponent) : 0, premised());
  }

  private givenExponent(a: Literal, b: Literal = TRUE): Reason {
    becauseFixed(this.y);
    return given(a, b);
  }
}

/** The greatest integer whose power is at most `value`, which is not negative. */
function floorRoot(value: i64, exponent: i64): i64 {
  let root: i64 = 0;
  for (let bit = <i64>1 << (63 - clz(value | 1)) / exponent; bit > 0; bit >>= 1) {
    if (saturatedPower(root + bit, exponent) <= value) root += bit;
  }
  return root;
}
