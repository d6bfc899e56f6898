// Two ways to round the relaxation's optimum without solving again.

import { Vector } from "../../base/vector";
import { spend, workDone } from "../../base/work";
import { clamp } from "../../lp/numbers";
import { Ranking } from "../../lp/ranking";
import { Context } from "../context";
import { lowerSide, upperSide } from "../sides";

@unmanaged export class Rounding {
  /** The point that was last rounded, by column. */
  rounded: Vector<f64> = new Vector<f64>();
  private order: Ranking = new Ranking();

  constructor(private context: Context) {}

  /** Offers a solution if each fractional column has a direction in which it can violate no row. */
  roundByLocks(): void {
    const context = this.context, relaxation = context.relaxation, locks = context.domain.locks;
    const fractional = relaxation.fractional, cost = context.problem.cost;
    for (let k = 0; k < fractional.length; k++) {
      if (locks[lowerSide(fractional[k])] > 0 && locks[upperSide(fractional[k])] > 0) return;
    }
    this.rounded.copyFrom(relaxation.point);
    for (let k = 0; k < fractional.length; k++) {
      const column = fractional[k], canRise = locks[lowerSide(column)] == 0, value = relaxation.point[column];
      const rises = canRise && (locks[upperSide(column)] > 0 || cost[column] < 0);
      this.rounded[column] = rises ? ceil(value) : floor(value);
    }
    spend(2 * relaxation.columnCount);
    if (context.problem.objectiveAt(this.rounded) <= context.incumbent.cutoff) context.incumbent.offer(this.rounded);
  }

  /**
   * Fixes the integer columns in the domain, the most nearly whole first, each at the nearest value that propagation
   * has left. A fraction above `threshold` rounds up. Says whether all went well by the work count `workLimit`;
   * `rounded` is whole either way.
   */
  roundAndPropagate(threshold: f64, workLimit: f64): bool {
    const domain = this.context.domain,
      relaxation = this.context.relaxation,
      order = this.order,
      rounded = this.rounded;
    rounded.copyFrom(relaxation.point);
    order.clear();
    for (let column = 0; column < relaxation.columnCount; column++) {
      if (relaxation.isInteger[column]) order.add(column, abs(rounded[column] - nearest(rounded[column])));
    }
    order.sort();
    let isFeasible = true;
    for (let k = 0; k < order.length; k++) {
      const column = order.item[k], value = rounded[column];
      const whole = rounded[column] = clamp(floor(value + 1 - threshold), domain.lower(column), domain.upper(column));
      if (workDone() > workLimit) isFeasible = false;
      if (!isFeasible || domain.isFixed(column) || this.fix(column, whole)) continue;
      const other = (whole < value || whole == domain.lower(column)) && whole < domain.upper(column)
        ? whole + 1
        : whole - 1;
      isFeasible = this.fix(column, other);
      if (isFeasible) rounded[column] = other;
    }
    return isFeasible;
  }

  /** Leaves the domain as it was if that fails. */
  private fix(column: i32, value: f64): bool {
    const domain = this.context.domain, mark = domain.trailLength;
    domain.tighten(lowerSide(column), value);
    if (domain.decide(upperSide(column), -value)) return true;
    domain.backtrack(mark);
    return false;
  }
}
