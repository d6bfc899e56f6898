// The linear relaxation under the domain's present bounds, with its cuts. Its variables are the columns, then one for
// each row's activity.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { clamp, isBounded } from "../lp/numbers";
import { Outcome } from "../lp/outcome";
import { Problem } from "../lp/problem";
import { Simplex } from "../lp/simplex";
import { keepElements, SparseMatrix } from "../lp/sparse_matrix";
import { SparseVector } from "../lp/sparse_vector";
import { Domain } from "./domain";
import { TOLERANCE } from "./sides";

@unmanaged export class Relaxation {
  simplex: Simplex = new Simplex();
  /** The problem's rows, then the cuts. */
  rows: SparseMatrix = new SparseMatrix();
  /** By variable. A continuous column keeps the problem's bounds: what propagation finds for it is implied anyway. */
  lower: Vector<f64> = new Vector<f64>();
  upper: Vector<f64> = new Vector<f64>();
  isInteger: Vector<bool> = new Vector<bool>();
  /** What `readSolution` last found. */
  objective: f64 = 0;
  point: Vector<f64> = new Vector<f64>();
  fractional: Vector<i32> = new Vector<i32>();
  /** What `combine` last made: an entry for each variable. */
  combination: SparseVector = new SparseVector();
  multipliers: SparseVector = new SparseVector();
  private statuses: Vector<u8> = new Vector<u8>();

  constructor(private problem: Problem, private domain: Domain) {}

  @inline get columnCount(): i32 {
    return this.problem.columnCount;
  }

  @inline get rowCount(): i32 {
    return this.rows.lineCount;
  }

  @inline get variableCount(): i32 {
    return this.lower.length;
  }

  load(tolerance: f64): void {
    const problem = this.problem;
    this.simplex.load(problem, tolerance);
    this.lower.copyFrom(problem.lower);
    this.upper.copyFrom(problem.upper);
    this.isInteger.copyFrom(problem.isInteger);
    this.rows.reset(0);
    for (let row = 0; row < problem.rowCount; row++) {
      this.noteRow(problem.rows, row, problem.rowLower[row], problem.rowUpper[row]);
    }
  }

  addCut(matrix: SparseMatrix, line: i32, limit: f64): void {
    this.noteRow(matrix, line, -Infinity, limit);
    this.simplex.addRow(matrix, line, -Infinity, limit);
  }

  private noteRow(matrix: SparseMatrix, line: i32, lower: f64, upper: f64): void {
    let isWhole = lower == nearest(lower) && upper == nearest(upper);
    for (let k = matrix.start[line]; k < matrix.end[line] && isWhole; k++) {
      isWhole = this.isInteger[matrix.index[k]] && matrix.value[k] == nearest(matrix.value[k]);
    }
    this.rows.addCopyOf(matrix, line);
    this.lower.push(lower);
    this.upper.push(upper);
    this.isInteger.push(isWhole);
  }

  keepRows(kept: Vector<i32>): void {
    this.simplex.keepRows(kept);
    this.rows.keepLines(kept);
    keepElements(this.lower, kept, this.columnCount);
    keepElements(this.upper, kept, this.columnCount);
    keepElements(this.isInteger, kept, this.columnCount);
  }

  /** See `Simplex.solve`. */
  solve(cutoff: f64, pivots: i32 = i32.MAX_VALUE): Outcome {
    this.takeBounds();
    return this.simplex.solve(cutoff, pivots);
  }

  takeBounds(): void {
    const domain = this.domain;
    spend(2 * domain.changed.length);
    while (domain.changed.length > 0) {
      const column = domain.changed.pop(), lower = domain.lower(column), upper = domain.upper(column);
      domain.isChanged[column] = false;
      if (lower == this.lower[column] && upper == this.upper[column]) continue;
      this.lower[column] = lower;
      this.upper[column] = upper;
      this.simplex.setBounds(column, lower, upper);
    }
  }

  /** Integer columns further than `tolerance` from whole count as fractional. */
  readSolution(tolerance: f64 = TOLERANCE): void {
    const point = this.point, columnCount = this.columnCount;
    this.objective = this.simplex.objective();
    point.resize(this.variableCount, 0);
    for (let variable = 0; variable < point.length; variable++) point[variable] = this.simplex.valueOf(variable);
    this.fractional.clear();
    for (let column = 0; column < columnCount; column++) {
      if (!this.isInteger[column] || point[column] == nearest(point[column])) continue;
      const value = point[column] = clamp(point[column], this.lower[column], this.upper[column]);
      if (abs(value - nearest(value)) > tolerance) this.fractional.push(column);
    }
    spend(2 * point.length);
  }

  /** Whether the domain still allows the fractional columns their values. */
  get isCurrent(): bool {
    const domain = this.domain;
    for (let k = 0; k < domain.changed.length; k++) {
      const column = domain.changed[k], value = this.point[column];
      if (value < domain.lower(column) - TOLERANCE || value > domain.upper(column) + TOLERANCE) return false;
    }
    return true;
  }

  clearCombination(): void {
    this.combination.clearTo(this.variableCount);
  }

  /** Adds a multiple of a row's equation, Ax - r = 0, to `combination`. */
  combine(row: i32, multiple: f64): void {
    this.rows.addTo(row, multiple, this.combination);
    this.combination.add(this.columnCount + row, -multiple);
  }

  /**
   * After `Infeasible`, or an objective above `cutoff`: makes `combination` the left side of a row over the columns
   * that the present bounds violate and no wanted solution does. Returns its limit.
   */
  deriveProof(outcome: Outcome, cutoff: f64): f64 {
    const multipliers = this.multipliers, problem = this.problem;
    let limit: f64 = 0;
    this.clearCombination();
    if (outcome == Outcome.Infeasible) {
      this.simplex.infeasibilityProof(multipliers);
      multipliers.scale(1 / sqrt(multipliers.squaredNorm()));
    } else {
      this.simplex.boundProof(multipliers);
      limit = cutoff - problem.offset;
      for (let column = 0; column < problem.columnCount; column++) {
        if (problem.cost[column] != 0) this.combination.add(column, problem.cost[column]);
      }
    }
    for (let k = 0; k < multipliers.count; k++) {
      const row = multipliers.indices[k], multiplier = multipliers.values[row];
      const side = (multiplier > 0 ? this.lower : this.upper)[this.columnCount + row];
      if (!isBounded(side)) continue;
      this.rows.addTo(row, -multiplier, this.combination);
      limit -= multiplier * side;
    }
    return limit;
  }

  /** Writes the basis, four variables to a byte. */
  packBasis(packed: Vector<u8>): void {
    packed.assign((this.variableCount + 3) >> 2, 0);
    for (let variable = 0, count = this.variableCount; variable < count; variable++) {
      packed[variable >> 2] |= <u8>(this.simplex.statusOf(variable) << ((variable & 3) << 1));
    }
    spend(this.variableCount);
  }

  unpackBasis(packed: Vector<u8>): void {
    const statuses = this.statuses;
    statuses.resize(this.variableCount, 0);
    for (let variable = 0, count = statuses.length; variable < count; variable++) {
      statuses[variable] = <u8>((<i32>packed[variable >> 2] >> ((variable & 3) << 1)) & 3);
    }
    this.simplex.setBasis(statuses, false);
  }
}
