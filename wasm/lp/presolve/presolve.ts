// Shrinks a problem in place by rounds of reductions, cheapest first, until they find little more.

import { workDone } from "../../base/work";
import { Problem } from "../problem";
import { CliqueMerging } from "./clique_merging";
import { eliminateColumn, fixColumn } from "./column_rules";
import { DominatedColumns } from "./dominated_columns";
import { ParallelLines } from "./parallel_lines";
import { Postsolve } from "./postsolve";
import { reduceRow } from "./row_rules";
import { Workspace } from "./workspace";

const MOST_ROUNDS = 100;
/** Presolve stops when it has spent this much for each entry of the matrix. */
const WORK_PER_ENTRY: f64 = 1000;

@unmanaged export class Presolve {
  /** Reductions add up here until it is reset, so that a problem can be presolved again and again. */
  postsolve: Postsolve = new Postsolve();
  private workspace: Workspace = new Workspace(this.postsolve);
  private parallelLines: ParallelLines = new ParallelLines(this.workspace);
  private dominatedColumns: DominatedColumns = new DominatedColumns(this.workspace);
  private cliqueMerging: CliqueMerging = new CliqueMerging(this.workspace);
  private hasMergedCliques: bool = false;
  private rounds: i32 = 0;
  private workLimit: f64 = 0;

  get isInfeasible(): bool {
    return this.workspace.isInfeasible;
  }

  start(problem: Problem): void {
    this.workspace.load(problem);
    this.rounds = 0;
    this.hasMergedCliques = false;
    this.workLimit = workDone() + WORK_PER_ENTRY * (problem.rows.poolSize + problem.columnCount + problem.rowCount);
  }

  /** Does one round. True when the problem is reduced, or `isInfeasible`. */
  advance(): bool {
    const workspace = this.workspace, before = workspace.changeCount;
    const few = (workspace.problem.columnCount + workspace.problem.rowCount) >> 9;
    this.reduceRows();
    this.reduceColumns(false);
    if (workspace.changeCount - before <= 8 * few) this.reduceColumns(true);
    if (workspace.changeCount - before <= few && !this.mustStop) {
      this.parallelLines.mergeRows();
      if (workspace.isMixedInteger) this.parallelLines.dropDuplicateColumns();
      else this.dominatedColumns.run();
    }
    if (workspace.changeCount - before <= few && workspace.isMixedInteger && !this.hasMergedCliques && !this.mustStop) {
      this.hasMergedCliques = true;
      this.cliqueMerging.run();
    }
    if (workspace.changeCount - before > few && ++this.rounds < MOST_ROUNDS && !this.mustStop) return false;
    workspace.finish();
    return true;
  }

  @inline private get mustStop(): bool {
    return this.workspace.isInfeasible || workDone() > this.workLimit;
  }

  private reduceRows(): void {
    const workspace = this.workspace;
    for (let row = 0; row < workspace.rowLength.length && !this.mustStop; row++) {
      if (!workspace.isRowChanged[row] || workspace.rowLength[row] < 0) continue;
      workspace.isRowChanged[row] = false;
      reduceRow(workspace, row);
    }
  }

  /** Eliminating looks at every column, as a change to any bound in its rows may have freed it. */
  private reduceColumns(eliminates: bool): void {
    const workspace = this.workspace;
    for (let column = 0; column < workspace.columnLength.length && !this.mustStop; column++) {
      if (workspace.isColumnChanged[column] && workspace.columnLength[column] >= 0) {
        workspace.isColumnChanged[column] = false;
        fixColumn(workspace, column);
      }
      if (eliminates) eliminateColumn(workspace, column);
    }
  }
}
