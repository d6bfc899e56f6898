// Computes B = LU for a basis. Logical variables, column singletons and row singletons need no arithmetic, and
// usually make up most of it; the nucleus that they leave goes to Markowitz elimination.

import { Vector } from "../base/vector";
import { spend, workDone } from "../base/work";
import { Factor } from "./factor";
import { Markowitz, SMALLEST_PIVOT } from "./markowitz";
import { SparseMatrix } from "./sparse_matrix";

@unmanaged export class Factoriser {
  nucleus: Markowitz = new Markowitz();
  /** The structural variables to place. Below, a "member" is an index into this. */
  private members: Vector<i32> = new Vector<i32>();
  private nucleusMembers: Vector<i32> = new Vector<i32>();
  /** The members' entries in the rows that no logical covers, both ways. */
  private byMember: SparseMatrix = new SparseMatrix();
  private byRow: SparseMatrix = new SparseMatrix();
  /** The number of entries in unpivoted lines; negative once pivoted. */
  private memberCount: Vector<i32> = new Vector<i32>();
  private rowCount: Vector<i32> = new Vector<i32>();
  private singletons: Vector<i32> = new Vector<i32>();

  /** `basic` lists the basic variables. Those past the last of `columns` are logical: unit vectors. */
  constructor(private factor: Factor, private columns: SparseMatrix, private basic: Vector<i32>) {}

  /**
   * Factorises, and reorders `basic` so that each variable stands at its pivot's row. If the variables are not a
   * basis, dependent ones are dropped and logical ones fill the gaps.
   */
  run(rowCount: i32): void {
    const factor = this.factor, workBefore = workDone();
    factor.reset(rowCount);
    this.pivotLogicals(rowCount);
    factor.upperColumns.first = factor.upperOrder.rowAt.length;
    this.loadMembers(rowCount);
    this.pivotColumnSingletons();
    factor.lowerColumns.first = factor.lowerRows.first = factor.upperOrder.rowAt.length;
    this.pivotRowSingletons();
    if (factor.upperOrder.rowAt.length < rowCount) this.pivotNucleus(rowCount);
    for (let row = 0; row < rowCount; row++) {
      if (!this.isPivoted(row)) this.record(row, this.columns.lineCount + row, 1);
    }
    spend(8 * rowCount + 4 * this.byMember.poolSize);
    factor.finish(workDone() - workBefore);
  }

  @inline private isPivoted(row: i32): bool {
    return this.factor.upperOrder.positionOf[row] >= 0;
  }

  @inline private record(row: i32, variable: i32, pivot: f64): void {
    this.factor.upperOrder.add(row, pivot);
    this.factor.lowerOrder.add(row, 1);
    this.basic[row] = variable;
  }

  private pivotLogicals(rowCount: i32): void {
    const members = this.members, logicals = this.singletons, basic = this.basic, columnCount = this.columns.lineCount;
    members.clear();
    logicals.clear();
    for (let k = 0; k < basic.length; k++) (basic[k] < columnCount ? members : logicals).push(basic[k]);
    basic.resize(rowCount, -1);
    for (let k = 0; k < logicals.length; k++) this.record(logicals[k] - columnCount, logicals[k], 1);
  }

  private loadMembers(rowCount: i32): void {
    const columns = this.columns, byMember = this.byMember, members = this.members;
    byMember.reset(members.length);
    this.memberCount.resize(members.length, 0);
    for (let member = 0; member < members.length; member++) {
      const column = members[member];
      byMember.open(member, columns.lengthOf(column));
      for (let k = columns.start[column], end = columns.end[column]; k < end; k++) {
        if (!this.isPivoted(columns.index[k])) byMember.append(member, columns.index[k], columns.value[k]);
      }
      this.memberCount[member] = byMember.lengthOf(member);
    }
    this.byRow.transposeFrom(byMember, rowCount);
  }

  private pivotColumnSingletons(): void {
    const byMember = this.byMember, byRow = this.byRow, count = this.memberCount, singletons = this.singletons;
    singletons.clear();
    for (let member = 0; member < count.length; member++) if (count[member] == 1) singletons.push(member);
    for (let next = 0; next < singletons.length; next++) {
      const member = singletons[next];
      if (count[member] != 1) continue;
      let place = byMember.start[member];
      while (this.isPivoted(byMember.index[place])) place++;
      const row = byMember.index[place];
      if (!this.pivotSingleton(row, member, byMember.value[place])) continue;
      for (let k = byRow.start[row], end = byRow.end[row]; k < end; k++) {
        const other = byRow.index[k];
        count[other] -= 1;
        if (count[other] == 1) singletons.push(other);
      }
    }
  }

  private pivotRowSingletons(): void {
    const byMember = this.byMember, byRow = this.byRow, count = this.rowCount, singletons = this.singletons;
    singletons.clear();
    count.resize(byRow.lineCount, 0);
    for (let row = 0; row < count.length; row++) {
      count[row] = this.isPivoted(row) ? -1 : byRow.lengthOf(row);
      if (count[row] == 1) singletons.push(row);
    }
    for (let next = 0; next < singletons.length; next++) {
      const row = singletons[next];
      if (count[row] != 1) continue;
      let place = byRow.start[row];
      while (this.memberCount[byRow.index[place]] < 0) place++;
      const member = byRow.index[place];
      if (!this.pivotSingleton(row, member, byRow.value[place])) continue;
      for (let k = byMember.start[member], end = byMember.end[member]; k < end; k++) {
        const other = byMember.index[k];
        count[other] -= 1;
        if (count[other] == 1) singletons.push(other);
      }
    }
  }

  /** Splits the member's column: entries in pivoted rows go to U, and the others to L. */
  private pivotSingleton(row: i32, member: i32, pivot: f64): bool {
    if (abs(pivot) < SMALLEST_PIVOT) return false;
    const columns = this.columns, column = this.members[member], below = this.memberCount[member] - 1;
    const lower = this.factor.lowerColumns.lines, upper = this.factor.upperColumns.lines;
    lower.open(row, below);
    upper.open(row, columns.lengthOf(column) - 1 - below);
    for (let k = columns.start[column], end = columns.end[column]; k < end; k++) {
      const other = columns.index[k];
      if (this.isPivoted(other)) upper.append(row, other, columns.value[k]);
      else if (other != row) lower.append(row, other, columns.value[k] / pivot);
    }
    this.memberCount[member] = -1;
    this.record(row, column, pivot);
    return true;
  }

  private pivotNucleus(rowCount: i32): void {
    const nucleus = this.nucleus, columns = this.columns, finished = nucleus.finished;
    const upper = this.factor.upperColumns.lines, order = this.factor.upperOrder, first = order.rowAt.length;
    this.loadNucleus(rowCount);
    while (order.rowAt.length < rowCount && nucleus.findPivot()) {
      const row = nucleus.pivotRow, line = nucleus.pivotColumn, member = this.nucleusMembers[line];
      const column = this.members[member], pivot = nucleus.eliminate(this.factor.lowerColumns.lines);
      upper.open(row, columns.lengthOf(column) - this.memberCount[member] + finished.lengthOf(line));
      for (let k = columns.start[column], end = columns.end[column]; k < end; k++) {
        if (<u32>order.positionOf[columns.index[k]] < <u32>first) {
          upper.append(row, columns.index[k], columns.value[k]);
        }
      }
      for (let k = finished.start[line], end = finished.end[line]; k < end; k++) {
        upper.append(row, finished.index[k], finished.value[k]);
      }
      this.record(row, column, pivot);
    }
  }

  private loadNucleus(rowCount: i32): void {
    const byMember = this.byMember, active = this.nucleus.columns;
    this.nucleus.reset();
    this.nucleusMembers.clear();
    for (let member = 0; member < this.members.length; member++) {
      if (this.memberCount[member] <= 0) continue;
      const line = active.addLine(this.memberCount[member] + 2);
      this.nucleusMembers.push(member);
      for (let k = byMember.start[member], end = byMember.end[member]; k < end; k++) {
        if (!this.isPivoted(byMember.index[k])) active.append(line, byMember.index[k], byMember.value[k]);
      }
    }
    this.nucleus.start(rowCount);
  }
}
