// The problem as the simplex sees it: r - Ax = 0 with bounds on x and r, scaled by powers of two. The structural
// variables x come first. Each row then has a logical variable r, whose value is its activity and whose reduced cost
// is its dual value.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { clamp, larger, nearestPowerOfTwo, smaller } from "./numbers";
import { Problem } from "./problem";
import { keepElements, SparseMatrix } from "./sparse_matrix";
import { SparseVector } from "./sparse_vector";

/** A matrix whose entries are all within this factor of 1 is left as it is. */
const WELL_SCALED: f64 = 4;
const LARGEST_SCALE: f64 = 1048576;

@unmanaged export class ScaledForm {
  columnCount: i32 = 0;
  /** The scaled -A, both ways. */
  rows: SparseMatrix = new SparseMatrix();
  columns: SparseMatrix = new SparseMatrix();
  /** A variable's true value is its scaled value times this; likewise for the objective. */
  scale: Vector<f64> = new Vector<f64>();
  costScale: f64 = 1;
  cost: Vector<f64> = new Vector<f64>();
  lower: Vector<f64> = new Vector<f64>();
  upper: Vector<f64> = new Vector<f64>();
  /** How far each variable may lie outside its bounds: less where unscaling would magnify the error. */
  primalTolerance: Vector<f64> = new Vector<f64>();
  /** How far a reduced cost may have the wrong sign, and the largest of the primal tolerances. */
  tolerance: f64 = 1e-7;
  private least: Vector<f64> = new Vector<f64>();
  private most: Vector<f64> = new Vector<f64>();

  @inline get rowCount(): i32 {
    return this.rows.lineCount;
  }

  @inline get variableCount(): i32 {
    return this.scale.length;
  }

  load(problem: Problem, isScaled: bool): void {
    this.columnCount = problem.columnCount;
    this.scale.assign(this.columnCount, 1);
    if (isScaled && !isWellScaled(problem.rows)) {
      // More geometric passes even out the entries further, but cost steepest edge more pivots.
      this.scaleColumns(problem.rows, false);
      this.scaleColumns(problem.rows, true);
    }
    this.lower.clear();
    this.upper.clear();
    this.primalTolerance.clear();
    for (let column = 0; column < this.columnCount; column++) {
      this.addBounds(problem.lower[column], problem.upper[column], this.scale[column]);
    }
    this.setCosts(problem.cost);
    this.rows.reset(0);
    for (let row = 0; row < problem.rowCount; row++) {
      this.addRow(problem.rows, row, problem.rowLower[row], problem.rowUpper[row]);
    }
    this.transpose();
  }

  /** Scales the rows, and then the columns, by their largest entry or else by the geometric mean of their extremes. */
  private scaleColumns(rows: SparseMatrix, byLargest: bool): void {
    const scale = this.scale, least = this.least, most = this.most;
    least.assign(this.columnCount, Infinity);
    most.assign(this.columnCount, 0);
    for (let row = 0; row < rows.lineCount; row++) {
      let rowLeast: f64 = Infinity, rowMost: f64 = 0;
      for (let k = rows.start[row], end = rows.end[row]; k < end; k++) {
        const size = abs(rows.value[k]) * scale[rows.index[k]];
        rowLeast = smaller(rowLeast, size);
        rowMost = larger(rowMost, size);
      }
      const rowFactor = byLargest ? 1 / rowMost : 1 / sqrt(rowLeast * rowMost);
      for (let k = rows.start[row], end = rows.end[row]; k < end; k++) {
        const column = rows.index[k], size = abs(rows.value[k]) * rowFactor;
        least[column] = smaller(least[column], size);
        most[column] = larger(most[column], size);
      }
    }
    for (let column = 0; column < this.columnCount; column++) {
      if (most[column] == 0) continue;
      const size = byLargest ? most[column] : sqrt(least[column] * most[column]);
      scale[column] = nearestPowerOfTwo(clamp(1 / size, 1 / LARGEST_SCALE, LARGEST_SCALE));
    }
    spend(4 * rows.poolSize);
  }

  /** Costs are scaled only until one of them is about 1, so that the tolerance swallows none that it did not before. */
  setCosts(cost: Vector<f64>): void {
    let least: f64 = Infinity, most: f64 = 0;
    for (let column = 0; column < this.columnCount; column++) {
      const size = abs(cost[column]) * this.scale[column];
      if (size > 0) least = smaller(least, size);
      most = larger(most, size);
    }
    this.costScale = most == 0 ? 1 : nearestPowerOfTwo(clamp(1, least, most));
    this.cost.assign(this.variableCount, 0);
    for (let column = 0; column < this.columnCount; column++) {
      this.cost[column] = cost[column] * this.scale[column] / this.costScale;
    }
  }

  private addBounds(lower: f64, upper: f64, scale: f64): void {
    this.lower.push(lower / scale);
    this.upper.push(upper / scale);
    this.primalTolerance.push(this.tolerance * clamp(4 / scale, 0.01, 1));
  }

  /** Adds a row, scaled so that its largest entry is about 1. `transpose` must follow. */
  addRow(matrix: SparseMatrix, line: i32, lower: f64, upper: f64): void {
    const start = matrix.start[line], end = matrix.end[line], row = this.rows.addLine(end - start);
    let most: f64 = 0;
    for (let k = start; k < end; k++) most = larger(most, abs(matrix.value[k]) * this.scale[matrix.index[k]]);
    const scale = most == 0 ? 1 : nearestPowerOfTwo(most);
    for (let k = start; k < end; k++) {
      this.rows.append(row, matrix.index[k], -matrix.value[k] * this.scale[matrix.index[k]] / scale);
    }
    this.scale.push(scale);
    this.cost.push(0);
    this.addBounds(lower, upper, scale);
  }

  /** `transpose` must follow. */
  keepRows(kept: Vector<i32>): void {
    this.rows.keepLines(kept);
    keepElements(this.scale, kept, this.columnCount);
    keepElements(this.cost, kept, this.columnCount);
    keepElements(this.lower, kept, this.columnCount);
    keepElements(this.upper, kept, this.columnCount);
    keepElements(this.primalTolerance, kept, this.columnCount);
  }

  transpose(): void {
    this.columns.transposeFrom(this.rows, this.columnCount);
  }

  addColumnTo(variable: i32, multiple: f64, target: SparseVector): void {
    if (variable < this.columnCount) this.columns.addTo(variable, multiple, target);
    else target.add(variable - this.columnCount, multiple);
  }

  /** PRICE: `result` becomes the sum of the rows, each times its entry in `multipliers`. */
  combineRows(multipliers: SparseVector, result: SparseVector): void {
    const rows = this.rows, indices = multipliers.indices, values = multipliers.values, count = multipliers.count;
    const columnCount = this.columnCount, sums = result.values;
    let entries = 0;
    for (let k = 0; k < count; k++) entries += rows.lengthOf(indices[k]);
    result.clear();
    if (entries < result.size >> 1) {
      for (let k = 0; k < count; k++) {
        rows.addTo(indices[k], values[indices[k]], result);
        result.add(columnCount + indices[k], values[indices[k]]);
      }
      return;
    }
    for (let k = 0; k < count; k++) {
      const row = indices[k], multiplier = values[row];
      rows.scatter(row, multiplier, sums);
      sums[columnCount + row] = multiplier;
    }
    result.gather();
    spend(entries);
  }
}

function isWellScaled(rows: SparseMatrix): bool {
  for (let row = 0; row < rows.lineCount; row++) {
    for (let k = rows.start[row], end = rows.end[row]; k < end; k++) {
      if (abs(rows.value[k]) > WELL_SCALED || abs(rows.value[k]) < 1 / WELL_SCALED) return false;
    }
  }
  return true;
}
