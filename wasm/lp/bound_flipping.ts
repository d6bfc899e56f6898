// The dual ratio test, with bound flipping and Harris's tolerances (Koberstein, 2005, section 6.2). The dual objective
// is piecewise linear along the step. The test passes breakpoints, in groups that are equal within the tolerance, while
// the slope stays positive, and takes a large pivot from the last groups. The variables passed go to their other bound.

import { randomBelow } from "../base/random";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Basis, EITHER_WAY } from "./basis";
import { larger, smaller } from "./numbers";

/** Forming groups takes quadratic time, so more breakpoints than these are thinned out first. */
const FEW = 16;
const MANY = 200;

@unmanaged export class BoundFlipping {
  /** The breakpoints. After `choose`, the first `flipCount` are the variables to flip. */
  variable: Vector<i32> = new Vector<i32>();
  flipCount: i32 = 0;
  /** The pivot's size, and the distance of the reduced cost from zero. The breakpoint is at their ratio. */
  private size: Vector<f64> = new Vector<f64>();
  private slack: Vector<f64> = new Vector<f64>();
  private groupEnd: Vector<i32> = new Vector<i32>();
  /** The breakpoints before `from` are all passed, and leave this slope. Those from `to` on are never reached. */
  private from: i32 = 0;
  private to: i32 = 0;
  private slope: f64 = 0;

  constructor(private basis: Basis) {}

  /**
   * The entering variable, or -1 if there is none. `excess` is the leaving variable's distance above its upper bound,
   * or, if negative, below its lower one.
   */
  choose(excess: f64, smallestPivot: f64): i32 {
    this.from = 0;
    this.to = this.collect(excess > 0 ? 1 : -1, smallestPivot);
    this.slope = abs(excess);
    if (this.to == 0) return -1;
    if (this.to > FEW) this.discardDistant();
    if (this.to > MANY) this.bisect();
    this.formGroups();
    return this.choosePivot();
  }

  private collect(sign: f64, smallestPivot: f64): i32 {
    const basis = this.basis, row = basis.pivotRow, indices = row.indices, values = row.values;
    this.variable.reserve(row.count + 1);
    this.size.reserve(row.count);
    this.slack.reserve(row.count);
    const moves = basis.move.items, reducedCost = basis.reducedCost.items;
    const variables = this.variable.items, sizes = this.size.items, slacks = this.slack.items;
    let count = 0;
    // Signs are unpredictable, so this loop selects without branching.
    for (let k = 0, end = row.count; k < end; k++) {
      const variable = indices[k], move = moves[variable], entry = sign * values[variable];
      variables[count] = variable;
      count += i32((move == EITHER_WAY ? abs(entry) : entry * <f64>move) > smallestPivot);
    }
    for (let k = 0; k < count; k++) {
      const variable = variables[k], entry = sign * values[variable];
      sizes[k] = abs(entry);
      slacks[k] = reducedCost[variable] * copysign<f64>(1, entry);
    }
    this.variable.length = this.size.length = this.slack.length = count;
    spend(row.count + 2 * count);
    return count;
  }

  /** The longest step that keeps the breakpoints from `from` on within the tolerance. */
  private harrisStep(from: i32): f64 {
    const sizes = this.size.items, slacks = this.slack.items, tolerance = this.basis.form.tolerance;
    let step: f64 = Infinity;
    for (let k = from, to = this.to; k < to; k++) {
      if (slacks[k] + tolerance < step * sizes[k]) step = (slacks[k] + tolerance) / sizes[k];
    }
    return step;
  }

  /** Keeps only the breakpoints within a step that is sure to turn the slope, found by growing it tenfold. */
  private discardDistant(): void {
    let kept = 0, slope = this.slope;
    for (let step = larger(this.harrisStep(0), 1e-9); kept < this.to && slope >= 0 && step < Infinity; step *= 10) {
      const passed = this.passUpTo(step, kept, this.to);
      slope -= this.slopeLost(kept, passed);
      kept = passed;
    }
    if (kept > 0) this.to = kept;
  }

  /** Closes in on the turn of the slope from both sides, as quickselect does. */
  private bisect(): void {
    for (let failures = 0; this.to - this.from > MANY && failures < 4;) {
      const probe = this.from + randomBelow(this.to - this.from);
      const step = (this.slack[probe] + this.basis.form.tolerance) / this.size[probe];
      const middle = this.passUpTo(step, this.from, this.to), lost = this.slopeLost(this.from, middle);
      if (middle == this.to || middle == this.from) {
        failures++;
      } else if (lost >= this.slope) {
        this.to = middle;
      } else {
        this.from = middle;
        this.slope -= lost;
      }
    }
  }

  private formGroups(): void {
    let from = this.from, slope = this.slope;
    this.groupEnd.clear();
    do {
      const end = max(this.passUpTo(this.harrisStep(from), from, this.to), from + 1);
      this.groupEnd.push(end);
      slope -= this.slopeLost(from, end);
      from = end;
    } while (from < this.to && slope > 0);
  }

  /** Moves those breakpoints from `from` to `to` that are within `step` to the front, and returns where they end. */
  private passUpTo(step: f64, from: i32, to: i32): i32 {
    const variables = this.variable.items, sizes = this.size.items, slacks = this.slack.items;
    spend(to - from);
    for (let k = from; k < to; k++) {
      const size = sizes[k], slack = slacks[k];
      if (slack > step * size) continue;
      const variable = variables[k];
      variables[k] = variables[from];
      sizes[k] = sizes[from];
      slacks[k] = slacks[from];
      variables[from] = variable;
      sizes[from] = size;
      slacks[from++] = slack;
    }
    return from;
  }

  private slopeLost(from: i32, to: i32): f64 {
    const lower = this.basis.lower, upper = this.basis.upper;
    let sum: f64 = 0;
    for (let k = from; k < to; k++) sum += this.size[k] * (upper[this.variable[k]] - lower[this.variable[k]]);
    return sum;
  }

  /** The largest pivot of the last group that has one of a fair size. */
  private choosePivot(): i32 {
    const fair = smaller(1, 0.1 * this.size[this.largestIn(this.from, this.groupEnd.last)]);
    let group = this.groupEnd.length, best: i32;
    do {
      group--;
      this.flipCount = group == 0 ? this.from : this.groupEnd[group - 1];
      best = this.largestIn(this.flipCount, this.groupEnd[group]);
    } while (group > 0 && this.size[best] < fair);
    return this.variable[best];
  }

  private largestIn(from: i32, to: i32): i32 {
    let best = from;
    for (let k = from + 1; k < to; k++) if (this.size[k] > this.size[best]) best = k;
    return best;
  }
}
