// Readies the problem for a search: presolve and probing, by turns while probing finds enough. A restart comes back
// here, with the root's tighter bounds and its cuts.

import { spend } from "../base/work";
import { Context } from "./context";
import { Effort } from "./effort";
import { Probing } from "./probing";

/** Presolve runs again if probing has removed this share of the integer columns. */
const PROBING_SHARE: f64 = 0.02;
const MOST_PRESOLVES = 12;
/** Probing after a restart has this share of the effort. */
const RESTART_PROBING: f64 = 0.2;

@unmanaged export class Preparation {
  probing: Probing = new Probing(this.context.problem, this.context.domain);
  restartCount: i32 = 0;
  /** Once `advance` is done: whether there is no wanted solution. */
  isInfeasible: bool = false;
  private presolveCount: i32 = 0;
  private isProbing: bool = false;

  constructor(private context: Context, private effort: Effort) {}

  start(): void {
    const context = this.context;
    this.presolveCount = this.restartCount = 0;
    context.presolve.postsolve.reset(false);
    context.problem.copyFrom(context.original);
    this.startPresolve();
  }

  /** Whether the root has lost at least this share of its integer columns since presolve. */
  isRestartDue(share: f64): bool {
    if (!this.effort.presolves || this.presolveCount >= MOST_PRESOLVES) return false;
    const problem = this.context.problem;
    let integers = 0, gone = this.probing.equivalenceCount;
    for (let column = 0; column < problem.columnCount; column++) {
      integers += i32(problem.isInteger[column]);
      gone += i32(problem.isInteger[column] && this.context.domain.isFixed(column));
    }
    spend(problem.columnCount);
    return gone > 0 && gone >= share * integers;
  }

  /** The cuts become rows of the problem. */
  restart(): void {
    const problem = this.context.problem, relaxation = this.context.relaxation;
    for (let row = problem.rowCount; row < relaxation.rowCount; row++) {
      problem.addCopyOfRow(relaxation.rows, row, -Infinity, relaxation.upper[relaxation.columnCount + row]);
    }
    this.restartCount++;
    this.presolveAgain();
  }

  /** True when it is done. */
  advance(): bool {
    if (!this.isProbing) {
      this.presolve();
      return this.isInfeasible;
    }
    if (!this.probing.advance()) return false;
    this.isInfeasible = this.context.domain.isInfeasible;
    if (this.isInfeasible || !this.isRestartDue(PROBING_SHARE)) return true;
    this.presolveAgain();
    return false;
  }

  private startPresolve(): void {
    this.presolveCount++;
    this.context.presolve.start(this.context.problem);
    this.isProbing = this.isInfeasible = false;
  }

  private presolve(): void {
    const context = this.context;
    if (this.effort.presolves && !context.presolve.advance()) return;
    this.isInfeasible = context.presolve.isInfeasible;
    if (this.isInfeasible) return;
    context.fitProblem();
    this.isInfeasible = !context.propagateRoot();
    this.probing.start(min(this.effort.probing, this.restartCount > 0 ? RESTART_PROBING : 1));
    this.isProbing = true;
  }

  private presolveAgain(): void {
    const problem = this.context.problem, domain = this.context.domain;
    for (let column = 0; column < problem.columnCount; column++) {
      if (!problem.isInteger[column]) continue;
      problem.lower[column] = domain.lower(column);
      problem.upper[column] = domain.upper(column);
    }
    this.probing.addEquations();
    this.startPresolve();
  }
}
