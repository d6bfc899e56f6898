// Reduced-cost fixing: an integer column cannot move so far from its bound that the objective would pass the cutoff.
// The root's reduced costs are kept, since they tighten the root again with each better solution.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Context } from "./context";
import { leastSide, opposite, TOLERANCE } from "./sides";

@unmanaged export class ReducedCosts {
  /** The sides on which the root's optimum rests, with their bounds there and the sizes of their reduced costs. */
  private side: Vector<i32> = new Vector<i32>();
  private bound: Vector<f64> = new Vector<f64>();
  private rate: Vector<f64> = new Vector<f64>();
  private rootObjective: f64 = 0;
  private appliedCutoff: f64 = Infinity;

  constructor(private context: Context) {}

  reset(): void {
    this.side.clear();
    this.bound.clear();
    this.rate.clear();
    this.appliedCutoff = Infinity;
  }

  /** Tightens the domain by the relaxation's present optimum, and remembers it if it is the root's. */
  tighten(isRoot: bool): void {
    const context = this.context,
      relaxation = context.relaxation,
      gap = context.incumbent.cutoff - relaxation.objective;
    if (isRoot) {
      this.reset();
      this.rootObjective = relaxation.objective;
    } else if (gap == Infinity) {
      return;
    }
    for (let column = 0, count = relaxation.columnCount; column < count; column++) {
      const range = relaxation.upper[column] - relaxation.lower[column];
      if (range == 0 || !relaxation.isInteger[column]) continue;
      const reducedCost = relaxation.simplex.reducedCostOf(column), rate = abs(reducedCost);
      if (rate <= 10 * TOLERANCE || (!isRoot && rate * range <= gap) || relaxation.simplex.isBasic(column)) continue;
      const side = leastSide(column, reducedCost),
        rest = (reducedCost > 0 ? relaxation.lower : relaxation.upper)[column];
      if (relaxation.point[column] != rest) continue;
      const bound = reducedCost > 0 ? rest : -rest;
      this.limit(side, bound, rate, gap);
      if (!isRoot) continue;
      this.side.push(side);
      this.bound.push(bound);
      this.rate.push(rate);
    }
    spend(2 * relaxation.columnCount);
  }

  /** At the root: tightens the domain by the remembered optimum, if the cutoff has fallen. */
  tightenRoot(): void {
    const cutoff = this.context.incumbent.cutoff;
    if (cutoff == this.appliedCutoff) return;
    this.appliedCutoff = cutoff;
    for (let k = 0; k < this.side.length; k++) {
      this.limit(this.side[k], this.bound[k], this.rate[k], cutoff - this.rootObjective);
    }
    spend(4 * this.side.length);
  }

  private limit(side: i32, bound: f64, rate: f64, gap: f64): void {
    const steps = floor((max(gap, 0) + TOLERANCE) / rate + TOLERANCE);
    if (steps < 1e9) this.context.domain.tighten(opposite(side), -(bound + steps));
  }
}
