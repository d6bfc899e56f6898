// A basis with its factors and its primal and dual values: the state that the dual and the primal simplex share.
// Its bounds and costs are working copies, which they perturb and shift.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Factor } from "./factor";
import { Factoriser } from "./factoriser";
import { isBounded, larger, smaller } from "./numbers";
import { ScaledForm } from "./scaled_form";
import { SparseVector } from "./sparse_vector";

// The ways that a nonbasic variable can move. Basic and fixed variables have none.
export const NO_MOVE: i8 = 0;
export const UP: i8 = 1;
export const DOWN: i8 = -1;
export const EITHER_WAY: i8 = 2;

@unmanaged export class Basis {
  factor: Factor = new Factor();
  /** By row. All other vectors are by variable. */
  basic: Vector<i32> = new Vector<i32>();
  /** -1 if nonbasic. */
  rowOf: Vector<i32> = new Vector<i32>();
  move: Vector<i8> = new Vector<i8>();
  value: Vector<f64> = new Vector<f64>();
  reducedCost: Vector<f64> = new Vector<f64>();
  lower: Vector<f64> = new Vector<f64>();
  upper: Vector<f64> = new Vector<f64>();
  cost: Vector<f64> = new Vector<f64>();
  /** For a basic variable, the squared norm of its row of B⁻¹. */
  edgeWeight: Vector<f64> = new Vector<f64>();
  hasShiftedCosts: bool = false;
  /** The largest reduced cost that `computeDuals` last found for a basic variable: a measure of the factors' error. */
  dualResidual: f64 = 0;

  /** The leaving row of B⁻¹, that row of B⁻¹A, and the entering column of B⁻¹A. */
  inverseRow: SparseVector = new SparseVector();
  pivotRow: SparseVector = new SparseVector();
  pivotColumn: SparseVector = new SparseVector();
  private scratch: SparseVector = new SparseVector();
  private factoriser: Factoriser = new Factoriser(this.factor, this.form.columns, this.basic);

  constructor(public form: ScaledForm) {}

  /** Becomes the basis of all logical variables. */
  reset(): void {
    this.basic.clear();
    this.move.clear();
    this.value.clear();
    this.edgeWeight.clear();
    this.factoriser.nucleus.threshold = 0.1;
    for (let row = 0; row < this.form.rowCount; row++) this.basic.push(this.form.columnCount + row);
    this.fitForm();
  }

  /** Follows a change in the number of rows. */
  fitForm(): void {
    const rowCount = this.form.rowCount, variableCount = this.form.variableCount;
    this.move.resize(variableCount, NO_MOVE);
    this.value.resize(variableCount, 0);
    this.edgeWeight.resize(variableCount, 1);
    this.inverseRow.reset(rowCount);
    this.pivotRow.reset(variableCount);
    this.pivotColumn.reset(rowCount);
    this.scratch.reset(rowCount);
    this.restoreBounds();
    this.restoreCosts();
  }

  restoreBounds(): void {
    this.lower.copyFrom(this.form.lower);
    this.upper.copyFrom(this.form.upper);
  }

  restoreCosts(): void {
    this.cost.copyFrom(this.form.cost);
    this.hasShiftedCosts = false;
  }

  /** Changes a nonbasic variable's working cost, and so its reduced cost alone. */
  shiftCost(variable: i32, amount: f64): void {
    this.cost[variable] += amount;
    this.reducedCost[variable] += amount;
    this.hasShiftedCosts = true;
  }

  /** Makes later factorisations more accurate, and denser. */
  raisePivotThreshold(): void {
    this.factoriser.nucleus.threshold = smaller(0.9, 2 * this.factoriser.nucleus.threshold);
  }

  /** A variable that is dropped as dependent is left without a place: `placeNonbasic` must follow. */
  factorise(): void {
    this.factoriser.run(this.form.rowCount);
    this.rowOf.assign(this.form.variableCount, -1);
    for (let row = 0; row < this.basic.length; row++) {
      this.rowOf[this.basic[row]] = row;
      this.move[this.basic[row]] = NO_MOVE;
    }
  }

  get needsFactorising(): bool {
    return this.factor.isWornOut(2 * this.form.rows.poolSize + 8 * this.form.variableCount);
  }

  /** Puts a nonbasic variable at a bound: the one asked for, if it has both. */
  @inline place(variable: i32, prefersUpper: bool): void {
    const lower = this.lower[variable], upper = this.upper[variable];
    const isAtUpper = isBounded(upper) && (prefersUpper || !isBounded(lower));
    this.value[variable] = isAtUpper ? upper : isBounded(lower) ? lower : 0;
    this.move[variable] = lower == upper ? NO_MOVE : isAtUpper ? DOWN : isBounded(lower) ? UP : EITHER_WAY;
  }

  /** Puts each nonbasic variable at a bound. It keeps its side, unless `followsDuals` and its reduced cost objects. */
  placeNonbasic(followsDuals: bool): void {
    const rowOf = this.rowOf.items, reducedCost = this.reducedCost.items, move = this.move.items;
    const tolerance = followsDuals ? this.form.tolerance : Infinity, count = this.form.variableCount;
    for (let variable = 0; variable < count; variable++) {
      if (rowOf[variable] >= 0) continue;
      this.place(variable, reducedCost[variable] < (move[variable] == DOWN ? tolerance : -tolerance));
    }
    spend(2 * count);
  }

  @inline primalInfeasibility(variable: i32): f64 {
    const value = this.value[variable];
    return larger(this.lower[variable] - value, value - this.upper[variable]);
  }

  @inline dualInfeasibility(variable: i32): f64 {
    const move = this.move[variable], reducedCost = this.reducedCost[variable];
    return move == EITHER_WAY ? abs(reducedCost) : -<f64>move * reducedCost;
  }

  get isPrimalFeasible(): bool {
    for (let row = 0; row < this.basic.length; row++) {
      if (!(this.primalInfeasibility(this.basic[row]) <= this.form.primalTolerance[this.basic[row]])) return false;
    }
    return true;
  }

  largestDualInfeasibility(): f64 {
    let largest: f64 = 0;
    for (let variable = 0, count = this.move.length; variable < count; variable++) {
      largest = larger(this.dualInfeasibility(variable), largest);
    }
    spend(this.move.length);
    return largest;
  }

  /** The scaled objective, under the working costs. */
  objective(): f64 {
    const cost = this.cost.items, value = this.value.items;
    let sum: f64 = 0;
    for (let variable = 0, count = this.cost.length; variable < count; variable++) {
      sum += cost[variable] * value[variable];
    }
    return sum;
  }

  /** Corrects the basic values by the residual of r - Ax = 0, so that a second call refines the first. */
  computePrimals(): void {
    const form = this.form, columns = form.columns, value = this.value.items, basic = this.basic.items;
    const residual = this.scratch, columnCount = form.columnCount;
    for (let row = 0; row < form.rowCount; row++) {
      if (!(abs(value[basic[row]]) < 1e9)) value[basic[row]] = 0;
    }
    for (let row = 0; row < form.rowCount; row++) residual.values[row] = value[columnCount + row];
    let work = form.variableCount;
    for (let column = 0; column < columnCount; column++) {
      if (value[column] == 0) continue;
      columns.scatter(column, value[column], residual.values);
      work += columns.lengthOf(column);
    }
    spend(work);
    residual.gather();
    this.factor.solve(residual);
    this.subtractFromBasic(residual, 1);
  }

  /** Subtracts `multiple` times each row's entry from the row's basic variable. */
  subtractFromBasic(change: SparseVector, multiple: f64): void {
    const value = this.value.items, basic = this.basic.items, indices = change.indices, values = change.values;
    for (let k = 0, count = change.count; k < count; k++) {
      const row = indices[k], variable = basic[row];
      value[variable] = value[variable] - multiple * values[row];
    }
    spend(change.count);
  }

  computeDuals(): void {
    this.priceOut(this.cost, this.reducedCost);
    this.dualResidual = 0;
    for (let row = 0; row < this.basic.length; row++) {
      this.dualResidual = larger(abs(this.reducedCost[this.basic[row]]), this.dualResidual);
      this.reducedCost[this.basic[row]] = 0;
    }
  }

  /** All reduced costs under `cost`. They differ from it by a combination of rows, whatever the factors' error. */
  priceOut(cost: Vector<f64>, reducedCost: Vector<f64>): void {
    const form = this.form, prices = this.scratch;
    for (let row = 0; row < form.rowCount; row++) prices.values[row] = cost[this.basic[row]];
    prices.gather();
    this.factor.solveTransposed(prices);
    reducedCost.copyFrom(cost);
    for (let k = 0; k < prices.count; k++) {
      const row = prices.indices[k], price = prices.values[row];
      form.rows.scatter(row, -price, reducedCost.items);
      reducedCost[form.columnCount + row] -= price;
      spend(form.rows.lengthOf(row));
    }
  }

  computeInverseRow(row: i32): void {
    this.inverseRow.clear();
    this.inverseRow.add(row, 1);
    this.factor.solveTransposed(this.inverseRow, true);
  }

  computePivotRow(): void {
    this.form.combineRows(this.inverseRow, this.pivotRow);
  }

  /** If there is a `companion`, it is multiplied by B⁻¹ too. */
  computePivotColumn(variable: i32, companion: SparseVector | null = null): void {
    this.pivotColumn.clear();
    this.form.addColumnTo(variable, 1, this.pivotColumn);
    if (companion) this.factor.solveBoth(this.pivotColumn, companion);
    else this.factor.solve(this.pivotColumn, true);
  }

  /** The pivot is computed twice, in its row and in its column. They disagree when the factors have decayed. */
  isPivotAccurate(row: i32, entering: i32): bool {
    const inColumn = this.pivotColumn.values[row], inRow = this.pivotRow.values[entering];
    const allowance = this.factor.updateCount > 0 ? 1e-7 : 1e-3;
    return abs(inColumn - inRow) < allowance * abs(inColumn);
  }

  /** Moves the entering variable by `step`, and the basic ones with it. */
  updatePrimals(entering: i32, step: f64): void {
    this.subtractFromBasic(this.pivotColumn, step);
    this.value[entering] += step;
  }

  /** Subtracts the multiple of the pivot row that cancels the entering variable's reduced cost. */
  updateDuals(entering: i32, leaving: i32): void {
    const reducedCost = this.reducedCost.items, indices = this.pivotRow.indices, values = this.pivotRow.values;
    const step = reducedCost[entering] / values[entering];
    if (step != 0) {
      for (let k = 0, count = this.pivotRow.count; k < count; k++) {
        const variable = indices[k];
        reducedCost[variable] = reducedCost[variable] - step * values[variable];
      }
      spend(this.pivotRow.count);
    }
    reducedCost[entering] = 0;
    reducedCost[leaving] = -step;
  }

  exchange(row: i32, entering: i32, leavesAtUpper: bool): void {
    const leaving = this.basic[row];
    this.basic[row] = entering;
    this.rowOf[entering] = row;
    this.move[entering] = NO_MOVE;
    this.rowOf[leaving] = -1;
    this.place(leaving, leavesAtUpper);
    this.factor.update(row, this.pivotColumn.values[row]);
  }

  /** Copies all but the working bounds and costs. */
  copyFrom(other: Basis): void {
    this.factor.copyFrom(other.factor);
    this.basic.copyFrom(other.basic);
    this.rowOf.copyFrom(other.rowOf);
    this.move.copyFrom(other.move);
    this.value.copyFrom(other.value);
    this.reducedCost.copyFrom(other.reducedCost);
    this.edgeWeight.copyFrom(other.edgeWeight);
    spend(this.value.length >> 1);
  }
}
