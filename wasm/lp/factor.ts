// The factors of a basis, B = L R⁻¹ U, and solves with them. A basis change replaces one column of U and adds one row
// transformation to R (Forrest and Tomlin, 1972). Columns of B are numbered by their pivot's row, so nothing is
// permuted.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { SparseMatrix } from "./sparse_matrix";
import { SparseVector } from "./sparse_vector";
import { isDense, PivotOrder, Triangle } from "./triangle";
import { VectorPair } from "./vector_pair";

/** A large basis is allowed more. */
const MOST_UPDATES = 400;
/** Each row of U has room for this many entries of new columns. */
const SPARE_ENTRIES = 3;

@unmanaged export class Factor {
  lowerOrder: PivotOrder = new PivotOrder();
  upperOrder: PivotOrder = new PivotOrder();
  lowerColumns: Triangle = new Triangle(this.lowerOrder, false);
  lowerRows: Triangle = new Triangle(this.lowerOrder, true);
  upperColumns: Triangle = new Triangle(this.upperOrder, true);
  private upperRows: Triangle = new Triangle(this.upperOrder, false);
  /** Transformation k adds `etas` line k, times the vector, to the entry `etaRow[k]`. */
  private etas: SparseMatrix = new SparseMatrix();
  private etaRow: Vector<i32> = new Vector<i32>();
  /** What an update needs: the entering column before U is applied, and the leaving row of U⁻¹. */
  private spike: SparseVector = new SparseVector();
  private inverseRow: SparseVector = new SparseVector();
  private pair: VectorPair = new VectorPair();
  private factorisingWork: f64 = 0;
  private addedEntries: i32 = 0;
  private wastedWork: f64 = 0;

  @inline get updateCount(): i32 {
    return this.etaRow.length;
  }

  /** Whether the updates have by now cost the solves more than factorising, plus `overhead`, would. */
  isWornOut(overhead: i32): bool {
    return this.updateCount >= MOST_UPDATES + (this.spike.size >> 5) ||
      this.wastedWork > this.factorisingWork + overhead;
  }

  reset(rowCount: i32): void {
    this.lowerOrder.reset(rowCount);
    this.upperOrder.reset(rowCount);
    this.lowerColumns.lines.reset(rowCount);
    this.upperColumns.lines.reset(rowCount);
    this.etas.reset(0);
    this.etaRow.clear();
    this.spike.reset(rowCount);
    this.inverseRow.reset(rowCount);
    this.addedEntries = 0;
    this.wastedWork = 0;
  }

  /** Called once the columns of L and U are written, which took `work`. */
  finish(work: f64): void {
    const lower = this.lowerColumns.lines, upper = this.upperColumns.lines;
    this.lowerRows.lines.transposeFrom(lower, lower.lineCount);
    this.upperRows.lines.transposeFrom(upper, upper.lineCount, SPARE_ENTRIES);
    this.factorisingWork = work + 2 * (lower.poolSize + upper.poolSize);
  }

  /** FTRAN: x becomes B⁻¹x. `isEntering` says that x is the column for the next update. */
  solve(x: SparseVector, isEntering: bool = false): void {
    this.lowerColumns.solve(x);
    this.applyEtas(x);
    if (isEntering) this.spike.copyFrom(x);
    this.upperColumns.solve(x);
    x.recordDensity();
  }

  /** FTRAN for the entering column and one more vector: at once, if both will be dense. */
  solveBoth(entering: SparseVector, other: SparseVector): void {
    if (!isDense(entering) || !isDense(other)) {
      this.solve(entering, true);
      return this.solve(other);
    }
    const pair = this.pair;
    pair.join(entering, other);
    this.lowerColumns.sweepPair(pair);
    for (let eta = 0, count = this.updateCount; eta < count; eta++) pair.addProduct(this.etas, eta, this.etaRow[eta]);
    spend(this.etas.poolSize + this.updateCount);
    pair.extract(0, this.spike);
    this.upperColumns.sweepPair(pair);
    pair.extract(0, entering);
    pair.extract(1, other);
    entering.recordDensity();
    other.recordDensity();
  }

  /** BTRAN: x becomes B⁻ᵀx. `isLeaving` says that x is the unit vector of the row for the next update. */
  solveTransposed(x: SparseVector, isLeaving: bool = false): void {
    this.upperRows.solve(x);
    if (isLeaving) this.inverseRow.copyFrom(x);
    this.applyEtasTransposed(x);
    this.lowerRows.solve(x);
    x.recordDensity();
  }

  private applyEtas(x: SparseVector): void {
    const etas = this.etas, values = x.values;
    for (let eta = 0, count = this.updateCount; eta < count; eta++) {
      const sum = etas.dot(eta, values);
      if (sum != 0) x.add(this.etaRow[eta], sum);
    }
    spend(etas.poolSize + this.updateCount);
  }

  private applyEtasTransposed(x: SparseVector): void {
    for (let eta = this.updateCount - 1; eta >= 0; eta--) {
      const value = x.values[this.etaRow[eta]];
      if (value != 0) this.etas.addTo(eta, value, x);
    }
    spend(this.updateCount);
  }

  /** Puts the entering column in the place of the one at `row`. `pivot` is its entry there, after the solve. */
  update(row: i32, pivot: f64): void {
    const order = this.upperOrder, diagonal = 1 / order.reciprocal[row];
    this.removeFromUpper(row);
    this.addSpike(row);
    this.addEta(row, diagonal);
    order.rowAt[order.positionOf[row]] = -1;
    order.add(row, diagonal * pivot);
    this.addedEntries += 2 + this.spike.count + this.inverseRow.count;
    this.wastedWork += this.addedEntries;
    spend(4 * (this.spike.count + this.inverseRow.count));
  }

  private removeFromUpper(row: i32): void {
    const columns = this.upperColumns.lines, rows = this.upperRows.lines;
    for (let k = columns.start[row], end = columns.end[row]; k < end; k++) rows.remove(columns.index[k], row);
    for (let k = rows.start[row], end = rows.end[row]; k < end; k++) columns.remove(rows.index[k], row);
    this.addedEntries -= columns.lengthOf(row) + rows.lengthOf(row);
    rows.clearLine(row);
  }

  private addSpike(row: i32): void {
    const columns = this.upperColumns.lines, rows = this.upperRows.lines, spike = this.spike;
    spike.dropTiny();
    columns.open(row, spike.count);
    for (let k = 0, count = spike.count; k < count; k++) {
      const other = spike.indices[k], value = spike.values[other];
      if (other == row) continue;
      columns.append(row, other, value);
      rows.append(other, row, value);
    }
  }

  private addEta(row: i32, diagonal: f64): void {
    const inverseRow = this.inverseRow, eta = this.etas.addLine(inverseRow.count);
    for (let k = 0, count = inverseRow.count; k < count; k++) {
      const other = inverseRow.indices[k];
      if (other != row) this.etas.append(eta, other, diagonal * inverseRow.values[other]);
    }
    this.etaRow.push(row);
  }

  copyFrom(other: Factor): void {
    this.lowerOrder.copyFrom(other.lowerOrder);
    this.upperOrder.copyFrom(other.upperOrder);
    this.lowerColumns.copyFrom(other.lowerColumns);
    this.lowerRows.copyFrom(other.lowerRows);
    this.upperColumns.copyFrom(other.upperColumns);
    this.upperRows.copyFrom(other.upperRows);
    this.etas.copyFrom(other.etas);
    this.etaRow.copyFrom(other.etaRow);
    this.factorisingWork = other.factorisingWork;
    this.addedEntries = other.addedEntries;
    this.wastedWork = other.wastedWork;
  }
}
