// The reductions of a row that use integrality or lose the duals: bound tightening, coefficient tightening, rounding of
// the sides, and implied integers (Savelsbergh, 1994; Achterberg et al., 2020).

import { greatestCommonDivisor, isBounded, larger } from "../numbers";
import { impliesWhole } from "./substitution";
import { EPSILON, FEASIBILITY, isWhole, Workspace } from "./workspace";

/** A bound that is implied only beyond this would do the arithmetic more harm than good. */
const LARGEST_BOUND: f64 = 1e9;

export function reduceIntegerRow(workspace: Workspace, row: i32): void {
  roundSides(workspace, row);
  if (workspace.isEquation(row)) findImpliedInteger(workspace, row);
  else if (!isBounded(workspace.problem.rowLower[row])) tightenCoefficients(workspace, row, 1);
  else if (!isBounded(workspace.problem.rowUpper[row])) tightenCoefficients(workspace, row, -1);
  tightenBounds(workspace, row);
}

/** The activity of a row of integers is a multiple of its entries' common divisor. */
function roundSides(workspace: Workspace, row: i32): void {
  const problem = workspace.problem, rows = workspace.row(row);
  let divisor: f64 = 0;
  for (let k = rows.start[row]; k < rows.end[row]; k++) {
    const size = abs(rows.value[k]);
    if (!problem.isInteger[rows.index[k]] || size != nearest(size)) return;
    divisor = greatestCommonDivisor(divisor, size);
  }
  const lower = ceil((problem.rowLower[row] - FEASIBILITY) / divisor) * divisor;
  const upper = floor((problem.rowUpper[row] + FEASIBILITY) / divisor) * divisor;
  if (lower != problem.rowLower[row] || upper != problem.rowUpper[row]) workspace.setSides(row, lower, upper);
}

function findImpliedInteger(workspace: Workspace, row: i32): void {
  const problem = workspace.problem, rows = workspace.row(row);
  for (let k = rows.start[row]; k < rows.end[row]; k++) {
    const column = rows.index[k];
    if (problem.isInteger[column]) continue;
    if (!impliesWhole(workspace, row, column, rows.value[k])) return;
    problem.isInteger[column] = true;
    return workspace.tighten(column, -Infinity, Infinity);
  }
}

/**
 * In `sign` times the row, which is an upper limit, no integer entry need be larger than the most by which the row can
 * be violated.
 */
function tightenCoefficients(workspace: Workspace, row: i32, sign: f64): void {
  const problem = workspace.problem, rows = workspace.row(row);
  const excess = sign > 0
    ? workspace.mostWithout(row, 0) - problem.rowUpper[row]
    : problem.rowLower[row] - workspace.leastWithout(row, 0);
  if (!(excess > 1e3 * FEASIBILITY && excess < LARGEST_BOUND)) return;
  const size = isWhole(excess) ? nearest(excess) : excess;
  for (let k = rows.start[row]; k < rows.end[row]; k++) {
    const column = rows.index[k], entry = rows.value[k];
    if (!problem.isInteger[column] || abs(entry) <= size * (1 + FEASIBILITY) || abs(entry) > 1e9 * size) continue;
    const change = copysign(size, entry) - entry, worst = (sign * entry > 0 ? problem.upper : problem.lower)[column];
    workspace.addToEntry(row, column, change);
    workspace.subtractFromSides(row, -change * worst);
  }
}

function tightenBounds(workspace: Workspace, row: i32): void {
  const problem = workspace.problem, rows = workspace.row(row), implied = workspace.scratch;
  // All are found before any is applied, since each change makes the row be measured again.
  implied.clear();
  for (let k = rows.start[row]; k < rows.end[row]; k++) {
    implied.push(workspace.impliedBound(row, rows.index[k], rows.value[k], false));
    implied.push(workspace.impliedBound(row, rows.index[k], rows.value[k], true));
  }
  for (let k = rows.end[row] - 1; k >= rows.start[row]; k--) {
    const upper = implied.pop(), lower = implied.pop();
    const column = rows.index[k], entry = rows.value[k], range = problem.upper[column] - problem.lower[column];
    if (abs(entry) < 1e3 * EPSILON) continue;
    // Small steps could go on for ever.
    const share = isBounded(range) ? 0.05 * range : 1;
    const gain = problem.isInteger[column] ? (range < 1000 ? FEASIBILITY : share) : larger(share, 1e-3);
    const raises = lower > problem.lower[column] + gain && abs(lower) < LARGEST_BOUND;
    const lowers = upper < problem.upper[column] - gain && abs(upper) < LARGEST_BOUND;
    if (raises || lowers) workspace.tighten(column, raises ? lower : -Infinity, lowers ? upper : Infinity);
  }
}
