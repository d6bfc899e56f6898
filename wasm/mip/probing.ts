// Tries both values of binary columns at the root, and propagates each (Savelsbergh, 1994). A value that fails is ruled
// out, and what both values imply holds anyway. What one value implies is kept, for clique and implied-bound cuts.

import { Vector } from "../base/vector";
import { isOutOfWork, spend, workDone } from "../base/work";
import { Problem } from "../lp/problem";
import { Ranking } from "../lp/ranking";
import { SparseMatrix } from "../lp/sparse_matrix";
import { Domain } from "./domain";
import { columnOf, isUpper, lowerSide, opposite, upperSide } from "./sides";

const MOST_IMPLICATIONS = 1 << 21;
/** The pass over all columns may spend this much for each entry of the matrix, and as much again for each 1% gained. */
const WORK_PER_ENTRY: f64 = 100;
const LEAST_WORK: f64 = 3e5;

@unmanaged export class Probing {
  /** By side of a binary column: the sides that raising it raises, with their bounds. */
  implications: SparseMatrix = new SparseMatrix();
  /** Pairs of sides of binary columns, each raised exactly when the other is. */
  private equivalences: Vector<i32> = new Vector<i32>();
  private isProbed: Vector<bool> = new Vector<bool>();
  private isEquivalent: Vector<bool> = new Vector<bool>();
  private order: Ranking = new Ranking();
  private next: i32 = 0;
  private workLeft: f64 = 0;
  private common: SparseMatrix = new SparseMatrix();

  constructor(private problem: Problem, private domain: Domain) {}

  get equivalenceCount(): i32 {
    return this.equivalences.length >> 1;
  }

  /** `effort` is 1 for a full pass. */
  start(effort: f64): void {
    const domain = this.domain, columnCount = this.problem.columnCount;
    this.forgetImplications();
    this.equivalences.clear();
    this.isEquivalent.assign(columnCount, false);
    this.order.clear();
    for (let column = 0; column < columnCount; column++) {
      const locks = domain.locks[lowerSide(column)] + domain.locks[upperSide(column)];
      if (domain.isBinary(column)) this.order.add(column, -locks);
    }
    this.order.sort();
    this.next = 0;
    this.workLeft = effort * (LEAST_WORK + WORK_PER_ENTRY * this.problem.rows.poolSize);
  }

  /** Goes on with the pass. True when it is over. */
  advance(): bool {
    const reward = 100 * WORK_PER_ENTRY * this.problem.rows.poolSize / this.problem.columnCount;
    while (this.next < this.order.length && this.workLeft > 0 && !this.domain.isInfeasible) {
      if (isOutOfWork()) return false;
      const column = this.order.item[this.next++], workBefore = workDone(), equivalences = this.equivalenceCount;
      if (this.isEquivalent[column] || !this.domain.isBinary(column)) continue;
      this.probe(column);
      const gained = i32(this.domain.isFixed(column)) + this.equivalenceCount - equivalences;
      this.workLeft += reward * gained - (workDone() - workBefore);
    }
    return true;
  }

  /** Makes sure that a binary column's implications are known. It may tighten the root's bounds. */
  probe(column: i32): void {
    const domain = this.domain, rise = lowerSide(column), fall = upperSide(column);
    if (this.isProbed[column] || domain.isInfeasible || !domain.isBinary(column)) return;
    if (this.implications.poolSize > MOST_IMPLICATIONS) this.forgetImplications();
    this.isProbed[column] = true;
    this.common.reset(1);
    if (!this.assume(rise)) return this.settle(fall);
    domain.backtrack(0);
    if (!this.assume(fall)) return this.settle(rise);
    this.compare(rise);
    this.settle(-1);
  }

  private forgetImplications(): void {
    this.implications.reset(2 * this.problem.columnCount);
    this.isProbed.assign(this.problem.columnCount, false);
  }

  private assume(side: i32): bool {
    const domain = this.domain, implications = this.implications;
    if (!domain.decide(side, raised(side))) return false;
    implications.open(side, domain.trailLength);
    for (let position = 1; position < domain.trailLength; position++) {
      const implied = domain.trailSide[position];
      if (domain.latest[implied] == position) implications.append(side, implied, domain.bound[implied]);
    }
    return true;
  }

  /** Compares what `side` implied with the domain, where its opposite is assumed. */
  private compare(side: i32): void {
    const domain = this.domain, implications = this.implications;
    for (let k = implications.start[side]; k < implications.end[side]; k++) {
      const implied = implications.index[k], column = columnOf(implied);
      if (domain.latest[implied] >= 0) {
        this.common.append(0, implied, min(implications.value[k], domain.bound[implied]));
      } else if (domain.latest[opposite(implied)] >= 0 && domain.isBinary(column) && !this.isEquivalent[column]) {
        this.isEquivalent[column] = true;
        this.equivalences.push(side);
        this.equivalences.push(implied);
      }
    }
    spend(implications.lengthOf(side));
  }

  /** Goes back to the root, and there raises `side`, if there is one, and the bounds that both values implied. */
  private settle(side: i32): void {
    const domain = this.domain, common = this.common;
    domain.backtrack(0);
    if (side >= 0) domain.tighten(side, raised(side));
    for (let k = common.start[0]; k < common.end[0]; k++) domain.tighten(common.index[k], common.value[k]);
    if (domain.propagate()) domain.commit();
  }

  /** Adds an equation for each equivalence, for presolve to substitute. */
  addEquations(): void {
    const problem = this.problem, pairs = this.equivalences;
    for (let k = 0; k < pairs.length; k += 2) {
      const isComplement = isUpper(pairs[k]) != isUpper(pairs[k + 1]), side = f64(isComplement);
      const row = problem.addRow(side, side, 2);
      problem.rows.append(row, columnOf(pairs[k]), 1);
      problem.rows.append(row, columnOf(pairs[k + 1]), isComplement ? 1 : -1);
    }
  }
}

/** The bound of a binary column's side once it is raised. */
@inline export function raised(side: i32): f64 {
  return isUpper(side) ? 0 : 1;
}
