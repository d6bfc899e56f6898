// An interval for each column, and the queue of the constraints that a narrowing has woken.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { System } from "./system";

/** A float's narrowing wakes its constraints only if it takes this share of the width, or propagation might not end. */
const WORTHWHILE: f64 = 0.02;

@unmanaged export class Box {
  lower: Vector<f64> = new Vector<f64>();
  upper: Vector<f64> = new Vector<f64>();
  /** How much of each bound is only an allowance for rounding. A strict row finds no room in that. */
  private lowerBlur: Vector<f64> = new Vector<f64>();
  private upperBlur: Vector<f64> = new Vector<f64>();
  isEmpty: bool = false;
  woken: Vector<i32> = new Vector<i32>();
  isWoken: Vector<bool> = new Vector<bool>();

  constructor(public system: System) {
    this.isWoken.assign(system.rowCount + system.curves.length, false);
    this.lower.copyFrom(system.lower);
    this.upper.copyFrom(system.upper);
    this.lowerBlur.assign(system.columnCount, 0);
    this.upperBlur.assign(system.columnCount, 0);
  }

  copyFrom(other: Box): void {
    this.lower.copyFrom(other.lower);
    this.upper.copyFrom(other.upper);
    this.lowerBlur.copyFrom(other.lowerBlur);
    this.upperBlur.copyFrom(other.upperBlur);
    this.isEmpty = other.isEmpty;
    spend(other.lower.length >> 1);
  }

  @inline widthOf(column: i32): f64 {
    return this.upper[column] - this.lower[column];
  }

  /** Intersects the column's interval with another. An end that is NaN says nothing. */
  narrow(column: i32, lower: f64, upper: f64, blur: f64 = 0): void {
    const oldLower = this.lower[column], oldUpper = this.upper[column], isInteger = this.system.isInteger[column];
    if (!(lower > oldLower || upper < oldUpper)) return;
    lower = lower > oldLower ? (isInteger ? ceil(lower) : lower) : oldLower;
    upper = upper < oldUpper ? (isInteger ? floor(upper) : upper) : oldUpper;
    if (lower > upper || lower == Infinity || upper == -Infinity) {
      this.isEmpty = true;
      return;
    }
    this.lower[column] = lower;
    this.upper[column] = upper;
    if (!isInteger && lower > oldLower) this.lowerBlur[column] = blur;
    if (!isInteger && upper < oldUpper) this.upperBlur[column] = blur;
    if (!isInteger && upper - lower > (1 - WORTHWHILE) * (oldUpper - oldLower)) return;
    const uses = this.system.uses;
    for (let k = uses.start[column]; k < uses.end[column]; k++) this.wake(uses.index[k]);
    spend(uses.lengthOf(column));
  }

  @inline wake(constraint: i32): void {
    if (!this.isWoken[constraint]) this.woken.push(constraint);
    this.isWoken[constraint] = true;
  }

  @inline isTrue(literal: i32): bool {
    return literal & 1 ? this.upper[literal >> 1] == 0 : this.lower[literal >> 1] == 1;
  }

  /** The bound of the column at which a term with this coefficient is least. */
  @inline lowEnd(column: i32, coefficient: f64): f64 {
    return coefficient > 0 ? this.lower[column] : this.upper[column];
  }

  /** The blur of that least term. */
  @inline blurOf(column: i32, coefficient: f64): f64 {
    return abs(coefficient) * (coefficient > 0 ? this.lowerBlur[column] : this.upperBlur[column]);
  }

  /** The least that `sign` times the row's sum can be, without regard to rounding. */
  least(row: i32, sign: f64): f64 {
    const rows = this.system.rows;
    let sum: f64 = 0;
    for (let k = rows.start[row]; k < rows.end[row]; k++) {
      sum += sign * rows.value[k] * this.lowEnd(rows.index[k], sign * rows.value[k]);
    }
    spend(rows.lengthOf(row));
    return sum;
  }
}
