// Lower and upper bounds in one notation. Column c has the sides 2c and 2c + 1, whose bounds are its lower bound and
// its negated upper bound. So tightening always raises a bound, and "x ≥ 1" or "x ≤ 0" for a binary x is just a side.

/** A row or a bound may be missed by this much, and an integer be this far from whole. */
export const TOLERANCE: f64 = 1e-6;

@inline export function lowerSide(column: i32): i32 {
  return column << 1;
}

@inline export function upperSide(column: i32): i32 {
  return (column << 1) | 1;
}

@inline export function columnOf(side: i32): i32 {
  return side >> 1;
}

@inline export function isUpper(side: i32): bool {
  return (side & 1) != 0;
}

@inline export function opposite(side: i32): i32 {
  return side ^ 1;
}

/** The side whose bound, times the entry's size, is the least that `entry` times the column can be. */
@inline export function leastSide(column: i32, entry: f64): i32 {
  return (column << 1) | i32(entry < 0);
}

/** A column's value as its side sees it. */
@inline export function seenFrom(side: i32, value: f64): f64 {
  return isUpper(side) ? -value : value;
}

/** The bound that pushes a fractional value to the next whole number. */
@inline export function roundedBound(side: i32, value: f64): f64 {
  return ceil(seenFrom(side, value));
}

/** For an integer column: the bound on the opposite side that holds exactly when `bound` does not. */
@inline export function negated(bound: f64): f64 {
  return 1 - bound;
}
