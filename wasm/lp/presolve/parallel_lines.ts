// Finds rows that are multiples of each other, and merges them. Of equal binary columns that exclude each other, it
// keeps the cheapest. Candidates are found by hashing.

import { Vector } from "../../base/vector";
import { scramble } from "../numbers";
import { Ranking } from "../ranking";
import { SparseMatrix } from "../sparse_matrix";
import { Reduction } from "./postsolve";
import { FEASIBILITY, Workspace } from "./workspace";

@unmanaged export class ParallelLines {
  private byHash: Ranking = new Ranking();
  private dense: Vector<f64> = new Vector<f64>();
  private needless: Vector<i32> = new Vector<i32>();

  constructor(private workspace: Workspace) {}

  mergeRows(): void {
    const workspace = this.workspace, rows = workspace.problem.rows, byHash = this.byHash;
    byHash.clear();
    for (let row = 0; row < rows.lineCount; row++) {
      if (workspace.rowLength[row] > 1) byHash.add(row, hashOf(workspace.row(row), row));
    }
    byHash.sort();
    this.dense.assign(workspace.problem.columnCount, 0);
    for (let k = 1, first = 0; k < byHash.length; k++) {
      const ratio = byHash.key[k] == byHash.key[first] ? this.ratioOf(rows, byHash.item[k], byHash.item[first]) : 0;
      if (ratio == 0) first = k;
      else this.mergeRow(byHash.item[first], byHash.item[k], ratio);
    }
  }

  private mergeRow(kept: i32, dropped: i32, ratio: f64): void {
    const workspace = this.workspace, problem = workspace.problem;
    const lower = (ratio > 0 ? problem.rowLower : problem.rowUpper)[dropped] / ratio;
    const upper = (ratio > 0 ? problem.rowUpper : problem.rowLower)[dropped] / ratio;
    const raises = lower > problem.rowLower[kept], lowers = upper < problem.rowUpper[kept];
    workspace.removeRow(dropped);
    if (!raises && !lowers) return;
    workspace.setSides(kept, max(lower, problem.rowLower[kept]), min(upper, problem.rowUpper[kept]));
    if (workspace.isMixedInteger) return;
    const step = workspace.postsolve.add(Reduction.ParallelRow, kept, dropped);
    step.rowLine = workspace.postsolve.snapshot(problem.rows, kept);
    step.coefficient = ratio;
    step.lower = raises ? lower : NaN;
    step.upper = lowers ? upper : NaN;
    step.rowLower = problem.rowLower[kept];
    step.rowUpper = problem.rowUpper[kept];
  }

  /** Of two equal binary columns that cannot both be 1, the dearer is never needed. */
  dropDuplicateColumns(): void {
    const workspace = this.workspace, problem = workspace.problem, byHash = this.byHash;
    byHash.clear();
    for (let column = 0; column < problem.columnCount; column++) {
      if (workspace.columnLength[column] <= 0 || !workspace.isBinary(column)) continue;
      byHash.add(column, hashOf(workspace.column(column), column));
    }
    byHash.sort();
    this.dense.assign(problem.rowCount, 0);
    for (let k = 1, best = 0; k < byHash.length; k++) {
      const one = byHash.item[best], other = byHash.item[k];
      const isTwin = byHash.key[k] == byHash.key[best] && this.ratioOf(workspace.columns, other, one) == 1;
      const isCheaper = problem.cost[other] < problem.cost[one];
      if (isTwin && this.cannotBeDoubled(one)) this.needless.push(isCheaper ? one : other);
      if (!isTwin || isCheaper) best = k;
    }
    while (this.needless.length > 0) workspace.fix(this.needless.pop(), 0);
  }

  private cannotBeDoubled(column: i32): bool {
    const workspace = this.workspace, columns = workspace.columns;
    for (let k = columns.start[column]; k < columns.end[column]; k++) {
      const row = columns.index[k], entry = columns.value[k];
      if (entry > 0 && workspace.leastWithout(row, 0) + 2 * entry > workspace.problem.rowUpper[row] + FEASIBILITY) {
        return true;
      }
    }
    return false;
  }

  /** What `other` must be multiplied by to give `line`, or 0 if nothing does. */
  private ratioOf(matrix: SparseMatrix, line: i32, other: i32): f64 {
    if (matrix.lengthOf(line) != matrix.lengthOf(other)) return 0;
    const dense = this.dense, first = matrix.start[other], end = matrix.end[other];
    matrix.scatter(line, 1, dense.items);
    let ratio = dense[matrix.index[first]] / matrix.value[first];
    for (let k = first; k < end; k++) {
      const entry = dense[matrix.index[k]];
      if (abs(entry - ratio * matrix.value[k]) > 1e-12 * abs(entry)) ratio = 0;
    }
    matrix.scatter(line, -1, dense.items);
    return ratio;
  }
}

/** The same for lines that are multiples of each other, in whatever order their entries are. */
function hashOf(matrix: SparseMatrix, line: i32): f64 {
  let first = matrix.start[line];
  for (let k = first; k < matrix.end[line]; k++) if (matrix.index[k] < matrix.index[first]) first = k;
  let hash: u64 = 0;
  for (let k = matrix.start[line]; k < matrix.end[line]; k++) {
    hash += scramble((<u64>matrix.index[k] << 32) | reinterpret<u32>(<f32>(matrix.value[k] / matrix.value[first])));
  }
  return <f64><i64>(hash >> 12);
}
