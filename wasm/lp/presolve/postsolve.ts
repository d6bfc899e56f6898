// The record of presolve's reductions, and their undoing in reverse order. Values always come back. For a linear
// program so do the duals and a basis, from which the simplex checks the answer on the original problem with few or no
// pivots.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { clamp, isBounded, larger, smaller } from "../numbers";
import { SparseMatrix } from "../sparse_matrix";

export const enum Reduction {
  /** `column` was fixed at `lower`. */
  FixedColumn,
  /** `row` gave `column` a tighter lower or upper bound, and was then dropped. */
  LowerFromRow,
  UpperFromRow,
  /** `column` was eliminated by the equation `row`. */
  Substitution,
  /** `column` was in `row` alone, and became part of its sides. */
  SlackColumn,
  /** The row `column` was `coefficient` times `row`, and gave it the sides `lower` and `upper` (or NaN). */
  ParallelRow,
  /** The columns and rows that were left, listed in `columnLine` and `rowLine`, were numbered afresh. */
  Renumbering,
}

/** One reduction, with its row and its column as they were at the time. */
@unmanaged export class Step {
  kind: Reduction = Reduction.FixedColumn;
  row: i32 = 0;
  column: i32 = 0;
  rowLine: i32 = 0;
  columnLine: i32 = 0;
  coefficient: f64 = 0;
  cost: f64 = 0;
  lower: f64 = 0;
  upper: f64 = 0;
  rowLower: f64 = 0;
  rowUpper: f64 = 0;
}

@unmanaged export class Postsolve {
  lines: SparseMatrix = new SparseMatrix();
  /** The caller fills these for the reduced problem (without duals, only `value`); `undo` makes them the original's. */
  value: Vector<f64> = new Vector<f64>();
  reducedCost: Vector<f64> = new Vector<f64>();
  isBasic: Vector<bool> = new Vector<bool>();
  dual: Vector<f64> = new Vector<f64>();
  isRowBasic: Vector<bool> = new Vector<bool>();
  hasDuals: bool = false;
  private steps: Vector<Step> = new Vector<Step>();
  private stepCount: i32 = 0;

  reset(hasDuals: bool): void {
    this.hasDuals = hasDuals;
    this.stepCount = 0;
    this.lines.reset(0);
  }

  add(kind: Reduction, row: i32, column: i32): Step {
    if (this.stepCount == this.steps.length) this.steps.push(new Step());
    const step = this.steps[this.stepCount++];
    step.kind = kind;
    step.row = row;
    step.column = column;
    return step;
  }

  snapshot(matrix: SparseMatrix, line: i32): i32 {
    this.lines.addCopyOf(matrix, line);
    return this.lines.lineCount - 1;
  }

  addRenumbering(keptColumns: Vector<i32>, columnCount: i32, keptRows: Vector<i32>, rowCount: i32): void {
    const step = this.add(Reduction.Renumbering, rowCount, columnCount);
    step.columnLine = this.snapshotList(keptColumns);
    if (this.hasDuals) step.rowLine = this.snapshotList(keptRows);
  }

  private snapshotList(list: Vector<i32>): i32 {
    const line = this.lines.addLine(list.length);
    for (let k = 0; k < list.length; k++) this.lines.append(line, list[k], 0);
    return line;
  }

  undo(): void {
    for (let k = this.stepCount - 1; k >= 0; k--) {
      this.restoreValue(this.steps[k]);
      if (this.hasDuals) this.restoreDuals(this.steps[k]);
    }
    spend(this.lines.poolSize + 4 * this.stepCount);
  }

  /** Turns values for the original columns into values for the reduced ones, by leaving some out. */
  project(values: Vector<f64>): void {
    for (let k = 0; k < this.stepCount; k++) {
      const step = this.steps[k];
      if (step.kind != Reduction.Renumbering) continue;
      const start = this.lines.start[step.columnLine], count = this.lines.lengthOf(step.columnLine);
      for (let column = 0; column < count; column++) values[column] = values[this.lines.index[start + column]];
      values.length = count;
    }
  }

  private restoreValue(step: Step): void {
    const value = this.value, kind = step.kind;
    if (kind == Reduction.Renumbering) {
      this.spread(value, step.columnLine, step.column, 0);
    } else if (kind == Reduction.FixedColumn) {
      value[step.column] = step.lower;
    } else if (kind == Reduction.Substitution || kind == Reduction.SlackColumn) {
      // The column's own value is still 0, so this is the rest of the row.
      const rest = this.lines.dot(step.rowLine, value.items);
      const one = (step.rowLower - rest) / step.coefficient, other = (step.rowUpper - rest) / step.coefficient;
      const least = smaller(one, other), most = larger(one, other);
      const vertex = clamp(
        isBounded(step.lower) ? step.lower : isBounded(step.upper) ? step.upper : least,
        least,
        most,
      );
      const chosen = isBounded(vertex) ? vertex : isBounded(most) ? most : 0;
      value[step.column] = kind == Reduction.SlackColumn ? clamp(chosen, step.lower, step.upper) : chosen;
    }
  }

  private restoreDuals(step: Step): void {
    switch (step.kind) {
      case Reduction.Renumbering:
        this.spread(this.reducedCost, step.columnLine, step.column, 0);
        this.spread(this.isBasic, step.columnLine, step.column, false);
        this.spread(this.dual, step.rowLine, step.row, 0);
        this.spread(this.isRowBasic, step.rowLine, step.row, true);
        break;
      case Reduction.FixedColumn:
        this.reducedCost[step.column] = step.cost - this.lines.dot(step.columnLine, this.dual.items);
        break;
      case Reduction.Substitution:
        this.dual[step.row] = (step.cost - this.lines.dot(step.columnLine, this.dual.items)) / step.coefficient;
        this.isBasic[step.column] = true;
        this.isRowBasic[step.row] = false;
        break;
      case Reduction.SlackColumn:
        this.restoreSlack(step);
        break;
      case Reduction.ParallelRow:
        this.restoreParallelRow(step);
        break;
      default:
        this.restoreBound(step);
    }
  }

  private restoreSlack(step: Step): void {
    const value = this.value[step.column];
    this.reducedCost[step.column] = -step.coefficient * this.dual[step.row];
    this.dual[step.row] += step.cost / step.coefficient;
    const isAtBound = value == step.lower || value == step.upper;
    if (!this.isRowBasic[step.row] || (isAtBound && step.rowLower < step.rowUpper)) return;
    this.isBasic[step.column] = true;
    this.isRowBasic[step.row] = false;
  }

  /** If the column rests on the bound that the row gave it, it enters the basis, and the row takes its reduced cost. */
  private restoreBound(step: Step): void {
    const column = step.column, lines = this.lines, isLower = step.kind == Reduction.LowerFromRow;
    const value = this.value[column], isNearerLower = value - step.lower < step.upper - value;
    const pressure = isLower ? this.reducedCost[column] : -this.reducedCost[column];
    if (this.isBasic[column] || !(step.lower == step.upper ? pressure > 0 : isNearerLower == isLower)) return;
    const change = this.reducedCost[column] / step.coefficient;
    this.dual[step.row] += change;
    lines.scatter(step.rowLine, -change, this.reducedCost.items);
    // Exactly one of the row and its other columns is basic.
    for (let k = lines.start[step.rowLine]; k < lines.end[step.rowLine]; k++) this.isBasic[lines.index[k]] = false;
    this.isRowBasic[step.row] = false;
    this.isBasic[column] = true;
  }

  private restoreParallelRow(step: Step): void {
    const kept = step.row, dropped = step.column, activity = this.lines.dot(step.rowLine, this.value.items);
    if (this.isRowBasic[kept]) return;
    const isEquation = step.rowLower == step.rowUpper;
    const isAtLower = isEquation ? this.dual[kept] > 0 : activity - step.rowLower < step.rowUpper - activity;
    if (isNaN(isAtLower ? step.lower : step.upper)) return;
    this.dual[dropped] = this.dual[kept] / step.coefficient;
    this.dual[kept] = 0;
    this.isRowBasic[dropped] = false;
    this.isRowBasic[kept] = true;
  }

  /** Moves each element back to the place that `line` lists for it, among `count` places. */
  private spread<T>(vector: Vector<T>, line: i32, count: i32, filler: T): void {
    const start = this.lines.start[line];
    vector.resize(count, filler);
    for (let k = this.lines.lengthOf(line) - 1; k >= 0; k--) {
      const element = vector[k];
      vector[k] = filler;
      vector[this.lines.index[start + k]] = element;
    }
  }
}
