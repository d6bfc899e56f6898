// Diving (Berthold, 2006): bounds one fractional column after another and solves again, with no tree. When a bound
// fails, it tries the other one; when that fails too, the dive is over.

import { spend } from "../../base/work";
import { Outcome } from "../../lp/outcome";
import { Context } from "../context";
import { lowerSide, negated, opposite, roundedBound, seenFrom, upperSide } from "../sides";
import { Rounding } from "./rounding";

export const enum Dive {
  /** All columns at once, by rounding and propagation. */
  AtOnce,
  /** The column that the objective pays least for, beside the number of rows that it serves. */
  VectorLength,
  /** The direction that the fewest rows object to. */
  Locks,
  Pseudocost,
  /** Towards the best solution, or else to the nearest whole number. */
  Guided,
}

export const DIVE_KINDS = 5;

@unmanaged export class Diving {
  private kind: Dive = Dive.AtOnce;
  /** The last bound, and the trail's length before it. The side is -1 once there is no other to try. */
  private side: i32 = -1;
  private bound: f64 = 0;
  private mark: i32 = 0;

  constructor(private context: Context, private rounding: Rounding) {}

  /** Starts from the relaxation's optimum. False if the dive is over already. */
  start(kind: Dive, workLimit: f64): bool {
    this.kind = kind;
    this.side = -1;
    return kind == Dive.AtOnce ? this.rounding.roundAndPropagate(0.5, workLimit) : this.descend();
  }

  /** False when the dive is over. */
  advance(): bool {
    const context = this.context, relaxation = context.relaxation, outcome = context.solveRelaxation();
    if (outcome == Outcome.Working) return true;
    if (outcome != Outcome.Optimal) return this.tryOtherBound();
    relaxation.readSolution();
    if (relaxation.fractional.length == 0) {
      context.incumbent.offer(relaxation.point);
      return false;
    }
    this.rounding.roundByLocks();
    return this.descend();
  }

  private descend(): bool {
    const relaxation = this.context.relaxation;
    let least: f64 = Infinity;
    for (let k = 0; k < relaxation.fractional.length; k++) {
      const column = relaxation.fractional[k], value = relaxation.point[column];
      const side = this.roundsUp(column, value) ? lowerSide(column) : upperSide(column),
        bound = roundedBound(side, value);
      const penalty = this.penalty(column, side, bound - seenFrom(side, value));
      if (k > 0 && penalty >= least) continue;
      least = penalty;
      this.side = side;
      this.bound = bound;
    }
    spend(10 * relaxation.fractional.length);
    this.mark = this.context.domain.trailLength;
    return this.context.decide(this.side, this.bound) || this.tryOtherBound();
  }

  private tryOtherBound(): bool {
    const side = this.side;
    if (side < 0) return false;
    this.side = -1;
    this.context.domain.backtrack(this.mark);
    return this.context.decide(opposite(side), negated(this.bound));
  }

  private roundsUp(column: i32, value: f64): bool {
    const context = this.context, locks = context.domain.locks, fraction = value - floor(value);
    const lockExcess = locks[lowerSide(column)] - locks[upperSide(column)];
    if (this.kind == Dive.VectorLength) return context.problem.cost[column] >= 0;
    if (this.kind == Dive.Locks && lockExcess != 0) return lockExcess < 0;
    if (this.kind == Dive.Guided && context.incumbent.count > 0) return context.incumbent.guide[column] > value;
    if (this.kind != Dive.Pseudocost || abs(fraction - 0.5) > 0.2) return fraction >= 0.5;
    return context.pseudocosts.gainUp(column, value) <= context.pseudocosts.gainDown(column, value);
  }

  /** The column with the least penalty is bounded next. */
  private penalty(column: i32, side: i32, distance: f64): f64 {
    const context = this.context, locks = context.domain.locks, gains = context.pseudocosts.gains;
    const own = locks[side], other = locks[opposite(side)];
    // A column that can be rounded at the end, or that is not binary, had better wait.
    const weight: f64 = (own == 0 ? 1e3 : 1) * (context.domain.isBinary(column) ? 1 : 1e2);
    switch (this.kind) {
      case Dive.VectorLength:
        return (abs(context.problem.cost[column]) + 1e-6) * distance / (1 + own + other);
      case Dive.Locks:
        return weight * (own + distance);
      case Dive.Pseudocost:
        return weight * distance * (gains.of(side) + 1e-6) / ((1 - distance) * (gains.of(opposite(side)) + 1e-6));
      default:
        return weight * distance;
    }
  }
}
