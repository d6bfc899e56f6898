// Reliability branching (Achterberg, Koch and Martin, 2005): columns are scored by their pseudocosts, but one with too
// few samples is first tried by strong branching, which solves both children for a limited number of pivots.

import { isOutOfWork, spend, workDone } from "../base/work";
import { Outcome } from "../lp/outcome";
import { Ranking } from "../lp/ranking";
import { Context, isRefuted } from "./context";
import { lowerSide, opposite, roundedBound, seenFrom, TOLERANCE, upperSide } from "./sides";

export const enum Choice {
  Working,
  /** Split at `value`, and take the child that raises `side` first. */
  Split,
  /** One child has no wanted solution: `side` can be raised past `value`. */
  Forced,
}

/** This many samples on each side make a column reliable. */
const RELIABLE = 4;
/** The trials end when this many in a row have found no better column. */
const LOOKAHEAD = 8;
const TRIAL_PIVOTS = 100;

@unmanaged export class Branching {
  side: i32 = 0;
  value: f64 = 0;
  /** All the work spent on strong branching. */
  work: f64 = 0;
  private candidates: Ranking = new Ranking();
  private next: i32 = 0;
  private best: i32 = 0;
  private bestScore: f64 = 0;
  private trialsLeft: i32 = 0;
  private reliable: i32 = 0;
  private hasCheckpoint: bool = false;

  constructor(private context: Context) {}

  /** Starts to choose among the relaxation's fractional columns. An `effort` below 1 means fewer trials. */
  start(effort: f64): void {
    const relaxation = this.context.relaxation, pseudocosts = this.context.pseudocosts;
    this.reliable = <i32>ceil(RELIABLE * effort);
    this.candidates.clear();
    this.bestScore = -1;
    for (let k = 0; k < relaxation.fractional.length; k++) {
      const column = relaxation.fractional[k], value = relaxation.point[column];
      const score = pseudocosts.score(column, pseudocosts.gainDown(column, value), pseudocosts.gainUp(column, value));
      if (pseudocosts.reliability(column) >= this.reliable) this.consider(column, score);
      else this.candidates.add(column, -score - 1e-9 * abs(value - nearest(value)));
    }
    spend(20 * relaxation.fractional.length);
    this.candidates.sort();
    this.next = 0;
    this.trialsLeft = LOOKAHEAD;
    this.hasCheckpoint = false;
  }

  advance(): Choice {
    for (; this.next < this.candidates.length && this.trialsLeft > 0; this.trialsLeft--) {
      if (isOutOfWork()) return Choice.Working;
      const workBefore = workDone(), isForced = this.tryColumn(this.candidates.item[this.next++]);
      this.work += workDone() - workBefore;
      if (isForced) return Choice.Forced;
    }
    this.value = this.context.relaxation.point[this.best];
    this.side = this.prefersUp(this.best) ? lowerSide(this.best) : upperSide(this.best);
    return Choice.Split;
  }

  private consider(column: i32, score: f64): void {
    if (score <= this.bestScore) return;
    this.best = column;
    this.bestScore = score;
    this.trialsLeft = LOOKAHEAD + 1;
  }

  /** Raising a column tends to settle more than lowering it, and so to reach a leaf sooner. */
  private prefersUp(column: i32): bool {
    const inferences = this.context.pseudocosts.inferences, fraction = this.value - floor(this.value);
    const up = 1 + inferences.of(lowerSide(column)), down = 1 + inferences.of(upperSide(column));
    return up * (0.5 + fraction) >= down * (1 - fraction);
  }

  /** True if a child is refuted. */
  private tryColumn(column: i32): bool {
    if (!this.hasCheckpoint) this.context.relaxation.simplex.checkpoint();
    this.hasCheckpoint = true;
    this.value = this.context.relaxation.point[column];
    const up = this.tryChild(lowerSide(column));
    if (up == Infinity) return true;
    const down = this.tryChild(upperSide(column));
    if (down == Infinity) return true;
    this.consider(column, this.context.pseudocosts.score(column, down, up));
    // Where the objective is flat, trials are dear and tell little.
    if (up + down < TOLERANCE) this.trialsLeft -= LOOKAHEAD / 2;
    return false;
  }

  /** The child's gain, which is infinite if it is refuted. */
  private tryChild(side: i32): f64 {
    const context = this.context, relaxation = context.relaxation, mark = context.domain.trailLength;
    const bound = roundedBound(side, this.value);
    let outcome = context.decide(side, bound) ? Outcome.Working : Outcome.Infeasible;
    while (outcome == Outcome.Working) outcome = context.solveRelaxation(TRIAL_PIVOTS);
    const objective = outcome == Outcome.CutOff ? context.incumbent.cutoff : relaxation.simplex.objective();
    const gain = outcome == Outcome.Failed ? 0 : max(0, objective - relaxation.objective);
    if (outcome != Outcome.Infeasible) context.pseudocosts.observe(side, bound - seenFrom(side, this.value), gain);
    context.pseudocosts.failures.add(side, f64(isRefuted(outcome)));
    context.domain.backtrack(mark);
    relaxation.simplex.rollBack();
    this.side = opposite(side);
    return isRefuted(outcome) ? Infinity : gain;
  }
}
