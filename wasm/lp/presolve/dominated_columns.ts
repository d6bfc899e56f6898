// Bounds the duals of a linear program, from the rows' senses and from singleton columns with an infinite bound. A
// column whose reduced cost then has a known sign is fixed, and a row whose dual cannot be zero is tight.

import { Vector } from "../../base/vector";
import { isBounded } from "../numbers";
import { FEASIBILITY, Workspace } from "./workspace";

@unmanaged export class DominatedColumns {
  private dualLower: Vector<f64> = new Vector<f64>();
  private dualUpper: Vector<f64> = new Vector<f64>();

  constructor(private workspace: Workspace) {}

  run(): void {
    const workspace = this.workspace, problem = workspace.problem;
    this.boundDuals();
    for (let column = 0; column < problem.columnCount; column++) {
      if (workspace.columnLength[column] > 0) this.fixIfDominated(column);
    }
    for (let row = 0; row < problem.rowCount; row++) {
      if (workspace.rowLength[row] <= 0 || workspace.isEquation(row)) continue;
      const isAtLower = this.dualLower[row] > FEASIBILITY,
        side = (isAtLower ? problem.rowLower : problem.rowUpper)[row];
      if ((isAtLower || this.dualUpper[row] < -FEASIBILITY) && isBounded(side)) workspace.setSides(row, side, side);
    }
  }

  private boundDuals(): void {
    const workspace = this.workspace, problem = workspace.problem, lower = this.dualLower, upper = this.dualUpper;
    lower.clear();
    upper.clear();
    for (let row = 0; row < problem.rowCount; row++) {
      lower.push(isBounded(problem.rowUpper[row]) ? -Infinity : 0);
      upper.push(isBounded(problem.rowLower[row]) ? Infinity : 0);
    }
    for (let column = 0; column < problem.columnCount; column++) {
      if (workspace.columnLength[column] != 1) continue;
      const columns = workspace.column(column), row = columns.index[columns.start[column]];
      const entry = columns.value[columns.start[column]], limit = problem.cost[column] / entry;
      if (!isBounded((entry > 0 ? problem.upper : problem.lower)[column])) upper[row] = min(upper[row], limit);
      if (!isBounded((entry > 0 ? problem.lower : problem.upper)[column])) lower[row] = max(lower[row], limit);
    }
  }

  private fixIfDominated(column: i32): void {
    const workspace = this.workspace, problem = workspace.problem, columns = workspace.column(column);
    let least = problem.cost[column], most = least;
    for (let k = columns.start[column]; k < columns.end[column]; k++) {
      const row = columns.index[k], entry = columns.value[k];
      least -= entry * (entry > 0 ? this.dualUpper : this.dualLower)[row];
      most -= entry * (entry > 0 ? this.dualLower : this.dualUpper)[row];
    }
    if (least > FEASIBILITY && isBounded(problem.lower[column])) workspace.fix(column, problem.lower[column]);
    else if (most < -FEASIBILITY && isBounded(problem.upper[column])) workspace.fix(column, problem.upper[column]);
  }
}
