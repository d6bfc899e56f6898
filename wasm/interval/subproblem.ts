// A linear program that is written anew for each use, and the simplex that solves it.

import { Problem } from "../lp/problem";
import { Simplex } from "../lp/simplex";

const TOLERANCE: f64 = 1e-9;
/** A bound, a side or a coefficient past this would only cost the simplex its accuracy. */
export const HUGE: f64 = 1e11;

@unmanaged export class Subproblem {
  problem: Problem = new Problem();
  simplex: Simplex = new Simplex();

  clear(): void {
    const problem = this.problem;
    problem.cost.clear();
    problem.lower.clear();
    problem.upper.clear();
    problem.rowLower.clear();
    problem.rowUpper.clear();
    problem.rows.reset(0);
  }

  addColumn(cost: f64, lower: f64, upper: f64): void {
    this.problem.cost.push(cost);
    this.problem.lower.push(lower < -HUGE ? -Infinity : lower);
    this.problem.upper.push(upper > HUGE ? Infinity : upper);
  }

  /** Adds to the last row, which does not have the column yet. */
  addEntry(column: i32, coefficient: f64): void {
    if (coefficient != 0) this.problem.rows.append(this.problem.rowCount - 1, column, coefficient);
  }

  /** Adds three terms to the last row, whose columns may be the same. */
  addTerms(x: i32, a: f64, y: i32, b: f64, z: i32, c: f64): void {
    this.addEntry(x, a + (y == x ? b : 0) + (z == x ? c : 0));
    if (y != x) this.addEntry(y, b + (z == y ? c : 0));
    if (z != x && z != y) this.addEntry(z, c);
  }

  start(): void {
    this.simplex.load(this.problem, TOLERANCE);
  }
}
