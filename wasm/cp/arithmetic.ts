// Integer arithmetic for bounds: divisions that round one way, and products that saturate instead of overflowing.

/** The bound of a variable that has none. No reason ever rests on it. */
export const INFINITE: i64 = 1 << 62;
/** Stands for any larger result, and is far outside every finite domain. */
export const SATURATED: i64 = 1 << 61;
/** The largest value that the host can represent exactly. */
export const LARGEST_VALUE: i64 = (1 << 53) - 1;

/** The divisor is positive. */
@inline export function floorDivide(dividend: i64, divisor: i64): i64 {
  if (divisor == 1) return dividend;
  const quotient = dividend / divisor;
  return quotient - i64(quotient * divisor > dividend);
}

/** The divisor is positive. */
@inline export function ceilDivide(dividend: i64, divisor: i64): i64 {
  return -floorDivide(-dividend, divisor);
}

@inline export function saturatedProduct(a: i64, b: i64): i64 {
  const estimate = <f64>a * <f64>b;
  return abs(estimate) < <f64>SATURATED ? a * b : estimate < 0 ? -SATURATED : SATURATED;
}

/** The exponent is not negative. */
export function saturatedPower(base: i64, exponent: i64): i64 {
  let result: i64 = 1;
  for (; exponent > 0; exponent >>= 1, base = saturatedProduct(base, base)) {
    if (exponent & 1) result = saturatedProduct(result, base);
  }
  return result;
}

export function greatestCommonDivisor(a: i64, b: i64): i64 {
  while (b != 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return abs(a);
}
