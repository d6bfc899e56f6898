// Small numerical helpers that the simplex and branch and cut share.

/** Entries this small are taken for rounding error, and dropped. */
export const TINY: f64 = 1e-14;

// WebAssembly's own `max` and `min` take several instructions on x86, to order NaN and -0.
@inline export function larger(a: f64, b: f64): f64 {
  return a > b ? a : b;
}

@inline export function smaller(a: f64, b: f64): f64 {
  return a < b ? a : b;
}

@inline export function clamp(value: f64, lower: f64, upper: f64): f64 {
  return value < lower ? lower : value > upper ? upper : value;
}

@inline export function isBounded(value: f64): bool {
  return abs(value) < Infinity;
}

/** The power of two nearest to a positive number, on a logarithmic scale. Scaling by it loses no digits. */
@inline export function nearestPowerOfTwo(value: f64): f64 {
  return reinterpret<f64>(reinterpret<u64>(value * Math.SQRT2) & 0x7ff0000000000000);
}

/** Of two whole numbers that are not negative. */
export function greatestCommonDivisor(a: f64, b: f64): f64 {
  if (a > 1e18 || b > 1e18) return 1;
  let x = <u64>a, y = <u64>b;
  while (y != 0 && x != 1) {
    const remainder = x % y;
    x = y;
    y = remainder;
  }
  return <f64>x;
}

/** A well-mixed function of `key`: the finaliser of SplitMix64. */
export function scramble(key: u64): u64 {
  key = (key ^ (key >> 30)) * 0xbf58476d1ce4e5b9;
  key = (key ^ (key >> 27)) * 0x94d049bb133111eb;
  return key ^ (key >> 31);
}
