// Solves a linear program: presolve, the simplex on what is left, and the simplex again on the original problem, from
// the basis that postsolve gives. So every answer, infeasible and unbounded too, comes from the original problem.

import { Vector } from "../base/vector";
import { isOutOfWork } from "../base/work";
import { Outcome } from "./outcome";
import { Presolve } from "./presolve/presolve";
import { Problem } from "./problem";
import { Simplex, Status, TIGHT_TOLERANCE } from "./simplex";

const enum Stage {
  Presolving,
  Reduced,
  Original,
}

@unmanaged export class LinearProgram {
  simplex: Simplex = new Simplex();
  private reduced: Problem = new Problem();
  private presolve: Presolve = new Presolve();
  private statuses: Vector<u8> = new Vector<u8>();
  private stage: Stage = Stage.Presolving;

  constructor(private problem: Problem) {}

  /** Attempt 1 goes on from the last basis with tight tolerances. Later ones start afresh, without presolve. */
  start(attempt: i32): void {
    this.stage = attempt == 0 ? Stage.Presolving : Stage.Original;
    if (attempt == 0) {
      this.reduced.copyFrom(this.problem);
      this.presolve.postsolve.reset(true);
      this.presolve.start(this.reduced);
    } else if (attempt == 1) {
      const statuses = this.statuses, variableCount = this.problem.columnCount + this.problem.rowCount;
      statuses.clear();
      for (let variable = 0; variable < variableCount; variable++) statuses.push(<u8>this.simplex.statusOf(variable));
      this.simplex.load(this.problem, 0.1 * TIGHT_TOLERANCE);
      this.simplex.setBasis(statuses, true);
    } else {
      this.simplex.load(this.problem, TIGHT_TOLERANCE, attempt == 2);
    }
  }

  run(): Outcome {
    while (this.stage != Stage.Original) {
      if (isOutOfWork()) return Outcome.Working;
      if (this.stage == Stage.Reduced) this.solveReduced();
      else if (this.presolve.advance()) this.endPresolve();
    }
    return this.simplex.solve();
  }

  private endPresolve(): void {
    const isInfeasible = this.presolve.isInfeasible;
    this.simplex.load(isInfeasible ? this.problem : this.reduced);
    this.stage = isInfeasible ? Stage.Original : Stage.Reduced;
  }

  private solveReduced(): void {
    const outcome = this.simplex.solve();
    if (outcome == Outcome.Working) return;
    if (outcome == Outcome.Optimal) this.postsolveBasis();
    this.simplex.load(this.problem);
    if (outcome == Outcome.Optimal) this.simplex.setBasis(this.statuses, true);
    this.stage = Stage.Original;
  }

  private postsolveBasis(): void {
    const problem = this.problem, postsolve = this.presolve.postsolve, simplex = this.simplex;
    const columnCount = this.reduced.columnCount;
    for (let column = 0; column < columnCount; column++) {
      postsolve.value.push(simplex.valueOf(column));
      postsolve.reducedCost.push(simplex.reducedCostOf(column));
      postsolve.isBasic.push(simplex.isBasic(column));
    }
    for (let row = 0; row < this.reduced.rowCount; row++) {
      postsolve.dual.push(simplex.reducedCostOf(columnCount + row));
      postsolve.isRowBasic.push(simplex.isBasic(columnCount + row));
    }
    postsolve.undo();
    for (let column = 0; column < problem.columnCount; column++) {
      this.addStatus(postsolve.isBasic[column], postsolve.value[column], problem.lower[column], problem.upper[column]);
    }
    for (let row = 0; row < problem.rowCount; row++) {
      const activity = problem.rows.dot(row, postsolve.value.items);
      this.addStatus(postsolve.isRowBasic[row], activity, problem.rowLower[row], problem.rowUpper[row]);
    }
  }

  private addStatus(isBasic: bool, value: f64, lower: f64, upper: f64): void {
    this.statuses.push(<u8>(isBasic ? Status.Basic : upper - value < value - lower ? Status.AtUpper : Status.AtLower));
  }
}
