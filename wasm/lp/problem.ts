// Minimise offset + cost·x, subject to rowLower ≤ Ax ≤ rowUpper and lower ≤ x ≤ upper, with some of x integer.

import { Vector } from "../base/vector";
import { SparseMatrix } from "./sparse_matrix";

@unmanaged export class Problem {
  offset: f64 = 0;
  cost: Vector<f64> = new Vector<f64>();
  lower: Vector<f64> = new Vector<f64>();
  upper: Vector<f64> = new Vector<f64>();
  isInteger: Vector<bool> = new Vector<bool>();
  rows: SparseMatrix = new SparseMatrix();
  rowLower: Vector<f64> = new Vector<f64>();
  rowUpper: Vector<f64> = new Vector<f64>();

  @inline get columnCount(): i32 {
    return this.cost.length;
  }

  @inline get rowCount(): i32 {
    return this.rowLower.length;
  }

  /** Adds an empty row with room for `room` entries, and returns its number. */
  addRow(lower: f64, upper: f64, room: i32): i32 {
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    return this.rows.addLine(room);
  }

  addCopyOfRow(matrix: SparseMatrix, line: i32, lower: f64, upper: f64): void {
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    this.rows.addCopyOf(matrix, line);
  }

  objectiveAt(point: Vector<f64>): f64 {
    let sum = this.offset;
    for (let column = 0; column < this.columnCount; column++) sum += this.cost[column] * point[column];
    return sum;
  }

  /** The factor by which the sizes of the entries, and 1, differ. */
  spread(): f64 {
    const rows = this.rows;
    let least: f64 = 1, most: f64 = 1;
    for (let row = 0; row < this.rowCount; row++) {
      for (let k = rows.start[row]; k < rows.end[row]; k++) {
        least = min(least, abs(rows.value[k]));
        most = max(most, abs(rows.value[k]));
      }
    }
    return most / least;
  }

  copyFrom(other: Problem): void {
    this.offset = other.offset;
    this.cost.copyFrom(other.cost);
    this.lower.copyFrom(other.lower);
    this.upper.copyFrom(other.upper);
    this.isInteger.copyFrom(other.isInteger);
    this.rows.copyFrom(other.rows);
    this.rowLower.copyFrom(other.rowLower);
    this.rowUpper.copyFrom(other.rowUpper);
  }
}
