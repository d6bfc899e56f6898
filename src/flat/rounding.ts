// Arithmetic for bounds. Each result is exact if a double can hold it, and otherwise errs in the named direction.
// The rounding errors are recovered with Knuth's two-sum and Dekker's two-product.

/** Floats that differ by less than this part of their size are taken as equal, so that 0.1 + 0.2 can be 0.3. */
export const NOISE = 1e-13;

export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= NOISE * Math.min(Math.abs(a), Math.abs(b));

/** A solution's floats may be off by this part of their size, or of one if they are smaller. */
export const TOLERANCE = 1e-6;

export const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(a));

/** The integer that `value` misses only by rounding, or else `value`. */
export function snapped(value: number): number {
  const integer = Math.round(value);
  return isNear(value, integer) ? integer : value;
}

/** `rounded`, or a double just below it unless `excess`, by which it is above the true value, is known to be none. */
function below(rounded: number, excess: number): number {
  if (rounded === Infinity) return Number.MAX_VALUE;
  return excess <= 0 ? rounded : rounded - Math.abs(rounded) * Number.EPSILON - Number.MIN_VALUE;
}

function highHalf(value: number): number {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}

/** By how much the double `a * b` is above the true product. */
function productExcess(a: number, b: number): number {
  const aHigh = highHalf(a), aLow = a - aHigh, bHigh = highHalf(b), bLow = b - bHigh;
  return a * b - aHigh * bHigh - aLow * bHigh - aHigh * bLow - aLow * bLow;
}

export function addDown(a: number, b: number): number {
  const sum = a + b, part = sum - a;
  return below(sum, (sum - part - a) + (part - b));
}

/** Zero times infinity is zero: an infinite bound stands for finite values. */
export function multiplyDown(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : below(a * b, productExcess(a, b));
}

/** The divisor is not zero. */
export function divideDown(a: number, b: number): number {
  if (a === 0 || !Number.isFinite(b)) return 0;
  const quotient = a / b;
  return below(quotient, (quotient * b - a - productExcess(quotient, b)) * Math.sign(b));
}

export const addUp = (a: number, b: number): number => 0 - addDown(-a, -b);
export const multiplyUp = (a: number, b: number): number => 0 - multiplyDown(-a, b);
export const divideUp = (a: number, b: number): number => 0 - divideDown(-a, b);
