// A combination of rows, rewritten as a mixed knapsack: Σ weight·z - s ≤ capacity. Each z is an integer variable's
// distance from one of its bounds, and s is a sum of continuous variables' distances from theirs, simple or variable.
// Rounding and cover cuts are derived in this form, and `submit` takes them back to the columns.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { isBounded } from "../../lp/numbers";
import { SparseVector } from "../../lp/sparse_vector";
import { Relaxation } from "../relaxation";
import { columnOf, isUpper, leastSide, lowerSide, opposite, seenFrom, upperSide } from "../sides";
import { CutPool } from "./pool";
import { VariableBounds } from "./variable_bounds";

/** A cut on a knapsack: Σ coefficient·z - slackFactor·s ≤ limit. */
@unmanaged export class KnapsackCut {
  coefficient: Vector<f64> = new Vector<f64>();
  slackFactor: f64 = 0;
  limit: f64 = 0;
}

@unmanaged export class Knapsack {
  capacity: f64 = 0;
  /** By item. `value` is z at the relaxation's optimum, and `range` the most that it can be. */
  weight: Vector<f64> = new Vector<f64>();
  value: Vector<f64> = new Vector<f64>();
  range: Vector<f64> = new Vector<f64>();
  /** s at the optimum, and the squared norm of its entries. */
  slackValue: f64 = 0;
  slackSquaredNorm: f64 = 0;
  /** By item: the side of its variable from which z counts. */
  private side: Vector<i32> = new Vector<i32>();
  /** The terms of s: a side, or its complement if the bound is variable, and a positive weight. */
  private slackSide: Vector<i32> = new Vector<i32>();
  private slackWeight: Vector<f64> = new Vector<f64>();
  private integers: SparseVector = new SparseVector();

  constructor(private relaxation: Relaxation, private variableBounds: VariableBounds, private pool: CutPool) {}

  @inline get itemCount(): i32 {
    return this.weight.length;
  }

  /** Rewrites `sign` times the relaxation's `combination` ≤ 0. False if no cut can come of it. */
  load(sign: f64, usesVariableBounds: bool): bool {
    const relaxation = this.relaxation, terms = relaxation.combination, integers = this.integers;
    integers.clearTo(terms.size);
    this.capacity = this.slackValue = this.slackSquaredNorm = 0;
    this.slackSide.length = this.slackWeight.length = 0;
    spend(12 * terms.count);
    for (let k = 0; k < terms.count; k++) {
      const variable = terms.indices[k], entry = sign * terms.values[variable], lower = relaxation.lower[variable];
      if (abs(entry) < 1e-12) continue;
      if (lower == relaxation.upper[variable]) this.capacity -= entry * lower;
      else if (relaxation.isInteger[variable]) integers.add(variable, entry);
      else if (!this.addContinuous(variable, entry, usesVariableBounds && variable < relaxation.columnCount)) {
        return false;
      }
    }
    this.weight.length =
      this.value.length =
      this.range.length =
      this.side.length =
        0;
    let hasFraction = false;
    for (let k = 0; k < integers.count; k++) {
      const variable = integers.indices[k], point = relaxation.point[variable];
      if (!this.addInteger(variable, integers.values[variable])) return false;
      if (abs(point - nearest(point)) > 1e-4) hasFraction = true;
    }
    return hasFraction && abs(this.capacity) < 1e10;
  }

  @inline private boundOf(side: i32): f64 {
    return isUpper(side) ? -this.relaxation.upper[columnOf(side)] : this.relaxation.lower[columnOf(side)];
  }

  @inline private distanceFrom(side: i32): f64 {
    return seenFrom(side, this.relaxation.point[columnOf(side)]) - this.boundOf(side);
  }

  /** Counts the variable from its nearest bound. If its distance then has a positive entry, it is relaxed away. */
  private addContinuous(variable: i32, entry: f64, usesVariableBounds: bool): bool {
    const bounds = this.variableBounds, harmless = leastSide(variable, entry), other = opposite(harmless);
    let toHarmless = this.distanceFrom(harmless), toOther = this.distanceFrom(other);
    const isHarmlessVariable = usesVariableBounds && bounds.distance[harmless] < toHarmless + 1e-9;
    const isOtherVariable = usesVariableBounds && bounds.distance[other] < toOther + 1e-9;
    if (isHarmlessVariable) toHarmless = bounds.distance[harmless];
    if (isOtherVariable) toOther = bounds.distance[other];
    if (!isBounded(min(toHarmless, toOther))) return false;
    const isDropped = toHarmless <= toOther + 1e-9, side = isDropped ? harmless : other;
    const isVariable = isDropped ? isHarmlessVariable : isOtherVariable, weight = seenFrom(side, entry);
    this.capacity -= weight * (isVariable ? bounds.constant[side] : this.boundOf(side));
    if (isVariable) this.integers.add(bounds.switchColumn[side], weight * bounds.slope[side]);
    if (isDropped) return true;
    this.slackSide.push(isVariable ? ~side : side);
    this.slackWeight.push(-weight);
    this.slackValue -= weight * toOther;
    this.slackSquaredNorm += weight * weight;
    return true;
  }

  private addInteger(variable: i32, entry: f64): bool {
    const rise = lowerSide(variable), fall = upperSide(variable);
    const side = this.distanceFrom(rise) <= this.distanceFrom(fall) ? rise : fall, weight = seenFrom(side, entry);
    if (abs(entry) < 1e-12) return true;
    if (!isBounded(this.boundOf(side))) return false;
    this.capacity -= weight * this.boundOf(side);
    this.side.push(side);
    this.weight.push(weight);
    this.value.push(this.distanceFrom(side));
    this.range.push(-this.boundOf(rise) - this.boundOf(fall));
    return true;
  }

  /** Counts an item from its other bound, which must be finite. */
  complement(item: i32): void {
    this.capacity -= this.weight[item] * this.range[item];
    this.weight[item] = -this.weight[item];
    this.value[item] = this.range[item] - this.value[item];
    this.side[item] = opposite(this.side[item]);
  }

  /** Gives the cut to the pool, and says whether the pool took it. */
  submit(cut: KnapsackCut): bool {
    const bounds = this.variableBounds;
    let limit = cut.limit;
    for (let item = 0; item < this.itemCount; item++) {
      limit += this.addSide(this.side[item], cut.coefficient[item]) * this.boundOf(this.side[item]);
    }
    for (let k = 0; k < this.slackSide.length; k++) {
      const isVariable = this.slackSide[k] < 0, side = isVariable ? ~this.slackSide[k] : this.slackSide[k];
      const entry = this.addSide(side, -cut.slackFactor * this.slackWeight[k]);
      limit += entry * (isVariable ? bounds.constant[side] : this.boundOf(side));
      if (isVariable) this.pool.draft.add(bounds.switchColumn[side], -entry * bounds.slope[side]);
    }
    return this.pool.submit(limit);
  }

  /** Adds a variable, as its side sees it, to the pool's draft: a row's variable by its terms. Returns `entry`. */
  private addSide(side: i32, entry: f64): f64 {
    const variable = columnOf(side), row = variable - this.relaxation.columnCount;
    if (entry == 0) return entry;
    if (row < 0) this.pool.draft.add(variable, seenFrom(side, entry));
    else this.relaxation.rows.addTo(row, seenFrom(side, entry), this.pool.draft);
    return entry;
  }
}
