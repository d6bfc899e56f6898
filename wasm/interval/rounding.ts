// Outward rounding. WebAssembly has no rounding modes, so a result is moved by more than its error can be.

/** Covers a few operations, and the rounding of the model's own constants. */
export const ROUNDING: f64 = 4e-15;
/** As in the compiler, floats that differ by less than this part of their size are equal, so neither is less. */
export const NOISE: f64 = 1e-13;
/** A bound may be out by its blur, and by the error that the blur allows for. */
export const BLUR_FACTOR: f64 = 2;

@inline export function down(value: f64): f64 {
  return value == Infinity ? f64.MAX_VALUE : value - abs(value) * ROUNDING;
}

@inline export function up(value: f64): f64 {
  return -down(-value);
}

/** Zero times infinity is zero: an infinite bound stands for finite values. */
@inline export function times(a: f64, b: f64): f64 {
  return a == 0 || b == 0 ? 0 : a * b;
}
