// Learns from failed nodes. The proof that a relaxation is infeasible or too dear is itself a valid row (Witzig,
// Berthold and Heinz, 2017). From it, or from a row that propagation violated, resolution along the trail gives a
// clause over binary columns (Achterberg, 2007). Both then propagate like any other row.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { isBounded } from "../lp/numbers";
import { Problem } from "../lp/problem";
import { Ranking } from "../lp/ranking";
import { SparseVector } from "../lp/sparse_vector";
import { DECIDED, Domain } from "./domain";
import { columnOf, isUpper, leastSide, opposite, TOLERANCE } from "./sides";

/** The learnt rows may have this many entries, plus half as many as the problem has. */
const LEARNT_ENTRIES = 2000;
/** This many of the latest rows are woken after a backtrack, since they may propagate higher up. */
const RECENT_ROWS = 6;

@unmanaged export class Conflicts {
  /** By side: how often it took part in recent conflicts. */
  activity: Vector<f64> = new Vector<f64>();
  activitySum: f64 = 0;
  private bump: f64 = 1;
  /** By trail position: whether the change is part of the conflict as resolved so far. */
  private isMarked: Vector<bool> = new Vector<bool>();
  private markedCount: i32 = 0;
  /** Where the conflict's last decision is, and the number of marks from there on. */
  private levelStart: i32 = 0;
  private markedInLevel: i32 = 0;
  private clause: Vector<i32> = new Vector<i32>();
  private ranking: Ranking = new Ranking();
  /** By learnt row: when it was last of use. */
  private lastUse: Vector<i32> = new Vector<i32>();
  private clock: i32 = 0;
  private learntEntries: i32 = 0;

  constructor(private problem: Problem, private domain: Domain) {}

  reset(): void {
    this.activity.assign(2 * this.problem.columnCount, 0);
    this.activitySum = 0;
    this.bump = 1;
    this.lastUse.clear();
    this.learntEntries = 0;
  }

  private get allowance(): i32 {
    return LEARNT_ENTRIES + this.problem.rows.poolSize / 2;
  }

  private get longestRow(): i32 {
    return 15 + this.problem.columnCount / 10;
  }

  /** Learns from the domain's conflict. */
  learnFromPropagation(): void {
    if (this.domain.conflictRow != DECIDED && this.analyse(this.domain.conflictRow)) this.addClause();
  }

  /** Learns from `terms·x ≤ limit`, which all wanted solutions satisfy and the present bounds do not. */
  learnFromProof(terms: SparseVector, limit: f64): void {
    const domain = this.domain, row = domain.startRow(limit, terms.count);
    for (let k = 0; k < terms.count; k++) {
      const column = terms.indices[k], entry = terms.values[column], side = leastSide(column, entry);
      const least = domain.rootBound[side], isFixed = least + domain.rootBound[opposite(side)] == 0;
      // A continuous column that is still at its root bound takes no part in the proof.
      const isIdle = abs(entry) < 1e-9 || isFixed || (!this.problem.isInteger[column] && domain.latest[side] < 0);
      if (isIdle && isBounded(least)) domain.limit[row] -= abs(entry) * least;
      else if (abs(entry) > 1e-11) domain.addTerm(column, entry);
    }
    spend(4 * terms.count);
    const hasClause = this.analyse(row);
    if (domain.rows.lengthOf(row) <= this.longestRow) this.keepLastRow();
    else domain.dropLastRow();
    if (hasClause) this.addClause();
  }

  wakeRecent(): void {
    const domain = this.domain, count = domain.rows.lineCount;
    for (let row = max(domain.modelRowCount, count - RECENT_ROWS); row < count; row++) domain.wake(row);
  }

  /** At the root: if the learnt rows are too many, keeps the half that was most recently of use. */
  forgetUnused(): void {
    if (this.learntEntries < this.allowance) return;
    const domain = this.domain, first = domain.modelRowCount, ranking = this.ranking, kept = this.clause;
    ranking.clear();
    for (let k = 0; k < this.lastUse.length; k++) ranking.add(k, -this.lastUse[k]);
    ranking.sort();
    const oldest = this.lastUse[ranking.item[ranking.length >> 1]], count = this.lastUse.length;
    kept.clear();
    for (let row = 0; row < first; row++) kept.push(row);
    this.learntEntries = 0;
    for (let k = 0; k < count; k++) {
      if (this.lastUse[k] <= oldest) continue;
      this.lastUse[kept.length - first] = this.lastUse[k];
      this.learntEntries += domain.rows.lengthOf(first + k);
      kept.push(first + k);
    }
    this.lastUse.length = kept.length - first;
    domain.keepRows(kept);
  }

  private keepLastRow(): void {
    const domain = this.domain;
    if (this.learntEntries > 2 * this.allowance) return domain.dropLastRow();
    this.learntEntries += 1 + domain.rows.lengthOf(domain.rows.lineCount - 1);
    this.lastUse.push(++this.clock);
    domain.watchLastRow();
  }

  /** Resolves up to the first unique implication point, and on until only binary columns are left. */
  private analyse(row: i32): bool {
    const domain = this.domain;
    this.isMarked.assign(domain.trailLength, false);
    this.markedCount = this.markedInLevel = 0;
    this.levelStart = domain.trailLength;
    this.clause.clear();
    if (!this.explain(row, domain.trailLength, -1, 0)) return false;
    this.findLevel();
    for (let position = domain.trailLength - 1; this.markedCount > 0; position--) {
      if (!this.isMarked[position]) continue;
      const side = domain.trailSide[position], reason = domain.trailReason[position];
      const isInLevel = position >= this.levelStart;
      this.markedCount--;
      this.markedInLevel -= i32(isInLevel);
      this.noteActivity(side);
      const staysIn = domain.isBinary(columnOf(side)) && !(isInLevel && this.markedInLevel > 0);
      if (staysIn) this.clause.push(side);
      else if (reason == DECIDED || !this.explainChange(position)) return false;
      if (this.clause.length + this.markedCount > 4 * this.longestRow) return false;
    }
    this.decayActivity();
    return this.clause.length <= this.longestRow;
  }

  private findLevel(): void {
    let position = this.domain.trailLength - 1;
    while (position >= 0 && !this.isMarked[position]) position--;
    for (; position >= 0; position--) {
      this.markedInLevel += i32(this.isMarked[position]);
      if (this.domain.trailReason[position] == DECIDED) break;
    }
    this.levelStart = position;
    spend(this.domain.trailLength >> 1);
  }

  /** Marks what made a row imply the change at `position`: with the change's negation, it violates the row. */
  private explainChange(position: i32): bool {
    const domain = this.domain, side = domain.trailSide[position], bound = this.boundBefore(side, position + 1);
    const negation = f64(this.problem.isInteger[columnOf(side)]) - bound;
    return this.explain(domain.trailReason[position], position, opposite(side), negation);
  }

  private boundBefore(side: i32, position: i32): f64 {
    const domain = this.domain;
    let bound = domain.bound[side];
    for (let change = domain.latest[side]; change >= position; change = domain.trailPrevious[change]) {
      bound = domain.trailOldBound[change];
    }
    return bound;
  }

  private changeBefore(side: i32, position: i32): i32 {
    let change = this.domain.latest[side];
    while (change >= position) change = this.domain.trailPrevious[change];
    return change;
  }

  /** Marks enough changes before `position` to violate the row, if the side `assumed` has the bound `assumption`. */
  private explain(row: i32, position: i32, assumed: i32, assumption: f64): bool {
    const domain = this.domain, rows = domain.rows, ranking = this.ranking;
    if (<u32>(row - domain.modelRowCount) < <u32>this.lastUse.length) {
      this.lastUse[row - domain.modelRowCount] = ++this.clock;
    }
    let excess = -domain.limit[row];
    ranking.clear();
    for (let k = rows.start[row], end = rows.end[row]; k < end; k++) {
      const side = rows.index[k], change = side == assumed ? -1 : this.changeBefore(side, position);
      const bound = side == assumed
        ? assumption
        : change < 0
        ? domain.rootBound[side]
        : this.boundBefore(side, position);
      excess += rows.value[k] * bound;
      if (change >= 0 && !this.isMarked[change]) ranking.add(k, rows.value[k] * (bound - domain.rootBound[side]));
    }
    spend(3 * rows.lengthOf(row));
    // A continuous bound was implied with the tolerance included, so nothing is left over.
    const isExact = assumed >= 0 && !this.problem.isInteger[columnOf(assumed)];
    if (!(excess > (isExact ? 0 : 0.5 * TOLERANCE))) return false;
    if (excess > 1e3 * TOLERANCE) ranking.sort();
    for (let rank = 0; rank < ranking.length; rank++) {
      const k = ranking.item[rank], side = rows.index[k];
      const share = rows.value[k] * (this.boundBefore(side, position) - domain.rootBound[side]);
      if (excess - share > 10 * TOLERANCE) excess -= share;
      else this.mark(this.changeBefore(side, position));
    }
    return true;
  }

  @inline private mark(position: i32): void {
    this.isMarked[position] = true;
    this.markedCount++;
    this.markedInLevel += i32(position >= this.levelStart);
  }

  /** Not all of the clause's sides can be raised. */
  private addClause(): void {
    const domain = this.domain, clause = this.clause, row = domain.startRow(-1, clause.length);
    for (let k = 0; k < clause.length; k++) {
      domain.addTerm(columnOf(clause[k]), isUpper(clause[k]) ? -1 : 1);
      domain.limit[row] += f64(!isUpper(clause[k]));
    }
    this.keepLastRow();
  }

  @inline private noteActivity(side: i32): void {
    this.activity[side] += this.bump;
    this.activitySum += this.bump;
  }

  private decayActivity(): void {
    this.bump *= 1.02;
    if (this.bump < 1e50) return;
    for (let side = 0; side < this.activity.length; side++) this.activity[side] /= this.bump;
    this.activitySum /= this.bump;
    this.bump = 1;
  }
}
