// Eliminates a column by means of an equation.

import { Reduction } from "./postsolve";
import { isWhole, Workspace } from "./workspace";

/** Whether the equation makes the column whole whenever its other integer columns are. */
export function impliesWhole(workspace: Workspace, row: i32, column: i32, entry: f64): bool {
  const problem = workspace.problem, rows = workspace.row(row);
  for (let k = rows.start[row]; k < rows.end[row]; k++) {
    if (rows.index[k] == column) continue;
    const ratio = rows.value[k] / entry;
    if (!problem.isInteger[rows.index[k]] || !isWhole(ratio) || abs(ratio) < 0.5) return false;
  }
  return isWhole(problem.rowUpper[row] / entry);
}

export function keepsIntegrality(workspace: Workspace, row: i32, column: i32, entry: f64): bool {
  return !workspace.problem.isInteger[column] || impliesWhole(workspace, row, column, entry);
}

/** Spreads the column's cost over the equation's other columns. */
export function substituteInObjective(workspace: Workspace, row: i32, column: i32, entry: f64): void {
  const problem = workspace.problem, multiple = problem.cost[column] / entry;
  if (multiple == 0) return;
  const rows = workspace.row(row);
  for (let k = rows.start[row]; k < rows.end[row]; k++) {
    const other = rows.index[k], change = multiple * rows.value[k], cost = problem.cost[other] - change;
    problem.cost[other] = abs(cost) <= 1e-13 * abs(change) ? 0 : cost;
    workspace.isColumnChanged[other] = true;
  }
  problem.offset += multiple * problem.rowUpper[row];
}

/** Removes the equation and the column, whose bounds must be implied. */
export function substitute(workspace: Workspace, row: i32, column: i32, entry: f64): void {
  const postsolve = workspace.postsolve, step = workspace.record(Reduction.Substitution, row, column, entry);
  const lines = postsolve.lines;
  step.columnLine = postsolve.snapshot(workspace.column(column), column);
  substituteInObjective(workspace, row, column, entry);
  workspace.removeRow(row);
  workspace.removeColumn(column);
  for (let place = lines.start[step.columnLine]; place < lines.end[step.columnLine]; place++) {
    const target = lines.index[place], multiple = lines.value[place] / entry;
    if (target == row) continue;
    workspace.subtractFromSides(target, multiple * step.rowUpper);
    for (let k = lines.start[step.rowLine]; k < lines.end[step.rowLine]; k++) {
      if (lines.index[k] != column) workspace.addToEntry(target, lines.index[k], -multiple * lines.value[k]);
    }
  }
}
