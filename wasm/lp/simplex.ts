// A linear program that can be changed and solved again from its last basis. All values here are unscaled. Variables
// are numbered as in ScaledForm: the columns, then one for each row.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Basis, DOWN, UP } from "./basis";
import { Outcome } from "./outcome";
import { Phases } from "./phases";
import { Problem } from "./problem";
import { ScaledForm } from "./scaled_form";
import { keepElements, SparseMatrix } from "./sparse_matrix";
import { SparseVector } from "./sparse_vector";

export const USUAL_TOLERANCE: f64 = 1e-7;
export const TIGHT_TOLERANCE: f64 = 1e-9;

/** Where a variable stands in a basis. */
export const enum Status {
  AtLower,
  AtUpper,
  Basic,
}

const enum Start {
  Cold,
  Dual,
  Primal,
  /** A solve is under way. */
  Resume,
}

@unmanaged export class Simplex {
  private form: ScaledForm = new ScaledForm();
  private basis: Basis = new Basis(this.form);
  private saved: Basis = new Basis(this.form);
  private phases: Phases = new Phases(this.basis);
  private offset: f64 = 0;
  private start: Start = Start.Cold;
  private outcome: Outcome = Outcome.Working;
  private pivotLimit: i32 = 0;
  private hasNewRows: bool = false;
  private hasFactors: bool = false;
  private hasDuals: bool = false;

  /** `tolerance` is for both primal and dual feasibility. */
  load(problem: Problem, tolerance: f64 = USUAL_TOLERANCE, isScaled: bool = true): void {
    this.form.tolerance = tolerance;
    this.form.load(problem, isScaled);
    this.offset = problem.offset;
    this.hasNewRows = false;
    this.forgetBasis();
  }

  forgetBasis(): void {
    this.basis.reset();
    this.hasFactors = false;
    this.start = Start.Cold;
  }

  /** All pivots since this object was made. */
  @inline get pivotCount(): i32 {
    return this.phases.pivotCount;
  }

  /**
   * Solves, but may stop once the optimum is known to exceed `cutoff`, or after `pivots` pivots. After `Working`, the
   * next call goes on with the same solve, unless the problem has changed.
   */
  solve(cutoff: f64 = Infinity, pivots: i32 = i32.MAX_VALUE): Outcome {
    if (this.start != Start.Resume) this.begin(pivots);
    this.phases.cutoff = (cutoff - this.offset) / this.form.costScale;
    const outcome = this.outcome = this.phases.run(this.pivotLimit);
    this.start = outcome == Outcome.Working ? Start.Resume : Start.Dual;
    return outcome;
  }

  private begin(pivots: i32): void {
    const basis = this.basis;
    // A solve that takes this long is cycling.
    const most = 10000 + 100 * <i64>this.form.variableCount;
    this.pivotLimit = <i32>min<i64>(i32.MAX_VALUE, this.pivotCount + min<i64>(pivots, most));
    if (this.hasNewRows) {
      this.form.transpose();
      basis.fitForm();
    }
    if (!this.hasFactors) basis.factorise();
    if (!this.hasFactors || !this.hasDuals || basis.hasShiftedCosts) {
      basis.restoreCosts();
      basis.computeDuals();
    }
    basis.restoreBounds();
    this.hasNewRows = false;
    this.hasFactors = this.hasDuals = true;
    if (this.start == Start.Cold) this.phases.startCold();
    else this.phases.startWarm(this.start == Start.Primal);
  }

  @inline private interrupt(): void {
    if (this.start == Start.Resume) this.start = Start.Dual;
  }

  setBounds(variable: i32, lower: f64, upper: f64): void {
    const form = this.form;
    form.lower[variable] = lower / form.scale[variable];
    form.upper[variable] = upper / form.scale[variable];
    this.interrupt();
  }

  setCosts(cost: Vector<f64>): void {
    this.form.setCosts(cost);
    this.hasDuals = false;
    if (this.start != Start.Cold) this.start = Start.Primal;
  }

  /** The new row's logical variable is basic. */
  addRow(matrix: SparseMatrix, line: i32, lower: f64, upper: f64): void {
    this.basis.basic.push(this.form.variableCount);
    this.form.addRow(matrix, line, lower, upper);
    this.noteNewRows();
  }

  /** Keeps the listed rows, in increasing order. The others' logical variables should be basic. */
  keepRows(kept: Vector<i32>): void {
    const basis = this.basis, columnCount = this.form.columnCount;
    this.form.keepRows(kept);
    keepElements(basis.rowOf, kept, columnCount);
    keepElements(basis.move, kept, columnCount);
    keepElements(basis.value, kept, columnCount);
    keepElements(basis.reducedCost, kept, columnCount);
    keepElements(basis.edgeWeight, kept, columnCount);
    basis.basic.clear();
    for (let variable = 0; variable < basis.rowOf.length; variable++) {
      if (this.isBasic(variable)) basis.basic.push(variable);
    }
    this.noteNewRows();
  }

  private noteNewRows(): void {
    this.hasNewRows = true;
    this.hasFactors = false;
    this.interrupt();
  }

  statusOf(variable: i32): Status {
    return this.isBasic(variable) ? Status.Basic : this.basis.move[variable] == DOWN ? Status.AtUpper : Status.AtLower;
  }

  /** Starts the next solve from these statuses, which need not make up a basis. */
  setBasis(statuses: Vector<u8>, isPrimalFeasible: bool): void {
    const basis = this.basis;
    if (this.hasNewRows) basis.fitForm();
    basis.basic.clear();
    for (let variable = 0; variable < statuses.length; variable++) {
      if (statuses[variable] == Status.Basic) basis.basic.push(variable);
      basis.move[variable] = statuses[variable] == Status.AtUpper ? DOWN : UP;
    }
    spend(statuses.length);
    this.hasFactors = false;
    this.start = isPrimalFeasible ? Start.Primal : Start.Dual;
  }

  /** Remembers an optimal basis with its factors, for `rollBack`. The rows and costs must stay the same until then. */
  checkpoint(): void {
    this.saved.copyFrom(this.basis);
  }

  rollBack(): void {
    this.basis.copyFrom(this.saved);
    this.basis.restoreCosts();
    this.hasFactors = this.hasDuals = true;
    this.start = Start.Dual;
  }

  /** The optimum; after `IterationLimit`, a guess that proves nothing. */
  objective(): f64 {
    return this.offset + this.form.costScale * this.basis.objective();
  }

  @inline valueOf(variable: i32): f64 {
    return this.basis.value[variable] * this.form.scale[variable];
  }

  @inline reducedCostOf(variable: i32): f64 {
    return this.basis.reducedCost[variable] * this.form.costScale / this.form.scale[variable];
  }

  @inline isBasic(variable: i32): bool {
    return this.basis.rowOf[variable] >= 0;
  }

  /** The squared norm of a basic variable's row of the scaled B⁻¹, roughly. */
  @inline edgeWeightOf(variable: i32): f64 {
    return this.basis.edgeWeight[variable];
  }

  /** The multipliers of the rows r - Ax = 0 that sum to a basic variable's row of the tableau. */
  tableauMultipliers(variable: i32, multipliers: SparseVector): void {
    this.basis.computeInverseRow(this.basis.rowOf[variable]);
    this.unscaleInverseRow(this.form.scale[variable], multipliers);
  }

  /** After `Infeasible`: multipliers y such that y·(r - Ax) is positive for all x and r within their bounds. */
  infeasibilityProof(multipliers: SparseVector): void {
    this.unscaleInverseRow(this.phases.dual.proofSign, multipliers);
  }

  /** After `Optimal` or `CutOff`: multipliers y such that the least of the objective plus y·(r - Ax) proves it. */
  boundProof(multipliers: SparseVector): void {
    const form = this.form, duals = this.outcome == Outcome.CutOff ? this.phases.proof : this.basis.reducedCost;
    multipliers.clearTo(form.rowCount);
    for (let row = 0; row < form.rowCount; row++) {
      const variable = form.columnCount + row, dual = duals[variable];
      if (dual != 0) multipliers.add(row, dual * form.costScale / form.scale[variable]);
    }
  }

  private unscaleInverseRow(multiple: f64, multipliers: SparseVector): void {
    const form = this.form, inverseRow = this.basis.inverseRow;
    multipliers.clearTo(form.rowCount);
    for (let k = 0; k < inverseRow.count; k++) {
      const row = inverseRow.indices[k];
      multipliers.add(row, multiple * inverseRow.values[row] / form.scale[form.columnCount + row]);
    }
  }

  /** After `Unbounded`: a direction, by column, that stays feasible and lowers the objective. */
  unboundedRay(ray: Vector<f64>): void {
    const basis = this.basis, entering = this.phases.primal.entering;
    const direction: f64 = basis.reducedCost[entering] < 0 ? 1 : -1;
    ray.clear();
    for (let column = 0; column < this.form.columnCount; column++) {
      const row = basis.rowOf[column], rate = row >= 0 ? -basis.pivotColumn.values[row] : f64(column == entering);
      ray.push(direction * rate * this.form.scale[column]);
    }
  }
}
