// The reductions that look at one row: redundant sides, singletons, forcing rows and doubleton equations
// (Andersen and Andersen, 1995).

import { isBounded } from "../numbers";
import { reduceIntegerRow } from "./integer_rules";
import { Reduction } from "./postsolve";
import { keepsIntegrality, substitute } from "./substitution";
import { EPSILON, FEASIBILITY, Workspace } from "./workspace";

/** A doubleton's entries may differ by this factor. */
const LARGEST_RATIO: f64 = 1e3;

export function reduceRow(workspace: Workspace, row: i32): void {
  const problem = workspace.problem, lower = problem.rowLower[row], upper = problem.rowUpper[row];
  const least = workspace.leastWithout(row, 0), most = workspace.mostWithout(row, 0);
  if (least > upper + FEASIBILITY + EPSILON * abs(upper) || most < lower - FEASIBILITY - EPSILON * abs(lower)) {
    workspace.isInfeasible = true;
    return;
  }
  const isLowerImplied = least >= lower - EPSILON, isUpperImplied = most <= upper + EPSILON;
  if ((isLowerImplied && isUpperImplied) || workspace.rowLength[row] == 0) return workspace.removeRow(row);
  if (workspace.rowLength[row] == 1) return reduceSingleton(workspace, row);
  if (isForcing(workspace, row, upper, upper - least)) return force(workspace, row, false);
  if (isForcing(workspace, row, lower, most - lower)) return force(workspace, row, true);
  if (isLowerImplied && isBounded(lower)) workspace.setSides(row, -Infinity, upper);
  if (isUpperImplied && isBounded(upper)) workspace.setSides(row, lower, Infinity);
  if (workspace.rowLength[row] == 2 && workspace.isEquation(row) && reduceDoubleton(workspace, row)) return;
  if (workspace.isMixedInteger) reduceIntegerRow(workspace, row);
}

function reduceSingleton(workspace: Workspace, row: i32): void {
  transferBounds(workspace, row, workspace.row(row).start[row]);
  workspace.removeRow(row);
}

/** Gives the column at place `k` the bounds that the row implies. */
function transferBounds(workspace: Workspace, row: i32, k: i32): void {
  const problem = workspace.problem, column = problem.rows.index[k], entry = problem.rows.value[k];
  // Summed afresh: taking the column's own term from the row's activity could lose digits.
  let least: f64 = 0, most: f64 = 0;
  for (let other = problem.rows.start[row]; other < problem.rows.end[row]; other++) {
    if (other == k) continue;
    const value = problem.rows.value[other], index = problem.rows.index[other];
    least += value * (value > 0 ? problem.lower : problem.upper)[index];
    most += value * (value > 0 ? problem.upper : problem.lower)[index];
  }
  const low = (problem.rowLower[row] - most) / entry, high = (problem.rowUpper[row] - least) / entry;
  setBoundFromRow(workspace, row, column, entry, entry > 0 ? low : high, false, -1);
  setBoundFromRow(workspace, row, column, entry, entry > 0 ? high : low, true, -1);
}

function setBoundFromRow(
  workspace: Workspace,
  row: i32,
  column: i32,
  entry: f64,
  bound: f64,
  isUpper: bool,
  rowLine: i32,
): void {
  if (isUpper ? bound >= workspace.problem.upper[column] : bound <= workspace.problem.lower[column]) return;
  workspace.tighten(column, isUpper ? -Infinity : bound, isUpper ? bound : Infinity);
  if (workspace.isMixedInteger) return;
  workspace.record(isUpper ? Reduction.UpperFromRow : Reduction.LowerFromRow, row, column, entry, rowLine);
}

/** Whether the `room` that a side leaves, rounding included, lets no column move; not even one with a small entry. */
function isForcing(workspace: Workspace, row: i32, side: f64, room: f64): bool {
  return room <= EPSILON && abs(room) + 1e-15 * abs(side) <= 0.1 * FEASIBILITY * workspace.extremeEntry(row, false);
}

/** The row holds only at its greatest activity, or only at its least. */
function force(workspace: Workspace, row: i32, isGreatest: bool): void {
  const problem = workspace.problem, rows = workspace.row(row);
  const rowLine = workspace.isMixedInteger ? -1 : workspace.postsolve.snapshot(rows, row);
  for (let k = rows.start[row]; k < rows.end[row]; k++) {
    const column = rows.index[k], entry = rows.value[k], staysLow = entry > 0 != isGreatest;
    const bound = (staysLow ? problem.lower : problem.upper)[column];
    setBoundFromRow(workspace, row, column, entry, bound, staysLow, rowLine);
  }
  workspace.removeRow(row);
}

/** Eliminates one column of the equation, the sparser if it can, after handing its bounds to the other. */
function reduceDoubleton(workspace: Workspace, row: i32): bool {
  const rows = workspace.row(row), first = rows.start[row];
  const isSecondSparser = workspace.columnLength[rows.index[first + 1]] < workspace.columnLength[rows.index[first]];
  for (let attempt = 0; attempt < 2; attempt++) {
    const choice = attempt ^ i32(isSecondSparser), eliminated = first + choice, kept = first + 1 - choice;
    const column = rows.index[eliminated], entry = rows.value[eliminated];
    const ratio = abs(rows.value[kept] / entry), isBalanced = ratio <= LARGEST_RATIO && ratio >= 1 / LARGEST_RATIO;
    if (!isBalanced || !keepsIntegrality(workspace, row, column, entry)) continue;
    transferBounds(workspace, row, kept);
    substitute(workspace, row, column, entry);
    return true;
  }
  return false;
}
