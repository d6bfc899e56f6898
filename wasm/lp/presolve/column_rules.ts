// The reductions that look at one column: fixed columns, dual fixing, slack columns and implied free columns.

import { clamp, isBounded } from "../numbers";
import { Reduction } from "./postsolve";
import { keepsIntegrality, substitute, substituteInObjective } from "./substitution";
import { EPSILON, Workspace } from "./workspace";

/** A pivot's least share of its row's largest entry. A slack column touches no other row, so its share may be less. */
const PIVOT_THRESHOLD: f64 = 0.01;
const SLACK_THRESHOLD: f64 = 1e-6;
/** A substitution may add this many more entries than it removes. */
const MOST_FILL = 2;
/** Longer columns are not searched for a substitution. */
const LONGEST_COLUMN = 12;

/** Fixes the column if its bounds meet, or if it can move one way at no cost and with no row objecting. */
export function fixColumn(workspace: Workspace, column: i32): void {
  const problem = workspace.problem, lower = problem.lower[column], upper = problem.upper[column];
  if (lower == upper) return workspace.fix(column, lower);
  const columns = workspace.column(column), cost = problem.cost[column];
  let canFall = cost >= 0, canRise = cost <= 0;
  for (let k = columns.start[column]; k < columns.end[column] && (canFall || canRise); k++) {
    const row = columns.index[k], isPositive = columns.value[k] > 0;
    if (isBounded((isPositive ? problem.rowLower : problem.rowUpper)[row])) canFall = false;
    if (isBounded((isPositive ? problem.rowUpper : problem.rowLower)[row])) canRise = false;
  }
  if (canFall && isBounded(lower)) workspace.fix(column, lower);
  else if (canRise && isBounded(upper)) workspace.fix(column, upper);
  else if (canFall && canRise) workspace.fix(column, clamp(0, lower, upper));
}

export function eliminateColumn(workspace: Workspace, column: i32): void {
  const length = workspace.columnLength[column];
  if (length == 1) eliminateSingleton(workspace, column);
  else if (length > 1 && length <= LONGEST_COLUMN) substituteIfFree(workspace, column);
}

function eliminateSingleton(workspace: Workspace, column: i32): void {
  const problem = workspace.problem, columns = workspace.column(column), cost = problem.cost[column];
  const row = columns.index[columns.start[column]], entry = columns.value[columns.start[column]];
  if (workspace.isEquation(row)) {
    if (keepsIntegrality(workspace, row, column, entry)) absorbSlack(workspace, row, column, entry);
  } else if (problem.isInteger[column]) {
    return;
  } else if (cost == 0) {
    absorbSlack(workspace, row, column, entry);
  } else if (isBoundImplied(workspace, column, cost < 0)) {
    // Nothing but the row stops the column from improving the objective, so the row is tight.
    const side = (cost / entry > 0 ? problem.rowLower : problem.rowUpper)[row];
    if (!isBounded(side)) return;
    workspace.setSides(row, side, side);
    absorbSlack(workspace, row, column, entry);
  }
}

/** Removes a singleton column, and widens its row by the values that its term could take. */
function absorbSlack(workspace: Workspace, row: i32, column: i32, entry: f64): void {
  if (abs(entry) < SLACK_THRESHOLD * workspace.extremeEntry(row, true)) return;
  const step = workspace.record(Reduction.SlackColumn, row, column, entry);
  const least = entry * (entry > 0 ? step.lower : step.upper), most = entry * (entry > 0 ? step.upper : step.lower);
  substituteInObjective(workspace, row, column, entry);
  workspace.removeColumn(column);
  workspace.setSides(row, step.rowLower - most, step.rowUpper - least);
}

function isBoundImplied(workspace: Workspace, column: i32, isUpper: bool): bool {
  const columns = workspace.column(column),
    bound = (isUpper ? workspace.problem.upper : workspace.problem.lower)[column];
  if (!isBounded(bound)) return true;
  for (let k = columns.start[column]; k < columns.end[column]; k++) {
    const implied = workspace.impliedBound(columns.index[k], column, columns.value[k], isUpper);
    if (isUpper ? implied <= bound + EPSILON : implied >= bound - EPSILON) return true;
  }
  return false;
}

/** Eliminates a column whose bounds are implied, by its shortest equation that is safe to pivot on. */
function substituteIfFree(workspace: Workspace, column: i32): void {
  const columns = workspace.column(column), height = workspace.columnLength[column];
  let best = -1, shortest = i32.MAX_VALUE;
  for (let k = columns.start[column]; k < columns.end[column]; k++) {
    const row = columns.index[k], entry = columns.value[k], width = workspace.rowLength[row];
    const fill = (width - 1) * (height - 1) - (width + height - 1);
    if (!workspace.isEquation(row) || width >= shortest || fill > MOST_FILL) continue;
    if (abs(entry) < PIVOT_THRESHOLD * workspace.extremeEntry(row, true)) continue;
    if (!keepsIntegrality(workspace, row, column, entry)) continue;
    best = k;
    shortest = width;
  }
  if (best < 0 || !isBoundImplied(workspace, column, false) || !isBoundImplied(workspace, column, true)) return;
  substitute(workspace, columns.index[best], column, columns.value[best]);
}
