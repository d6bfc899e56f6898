// What branching on each side of each column has brought so far: objective gain for each unit of distance, implied
// bound changes, and failures. Achterberg and Berthold's hybrid score (2009) weighs them together.

import { Vector } from "../base/vector";
import { larger } from "../lp/numbers";
import { Conflicts } from "./conflicts";
import { lowerSide, upperSide } from "./sides";

/** A mean for each side. The mean of all samples stands in for a side that has none. */
@unmanaged class Means {
  count: Vector<i32> = new Vector<i32>();
  overall: f64 = 0;
  private mean: Vector<f64> = new Vector<f64>();
  private sampleCount: f64 = 0;

  reset(sideCount: i32): void {
    this.count.assign(sideCount, 0);
    this.mean.assign(sideCount, 0);
    this.overall = this.sampleCount = 0;
  }

  add(side: i32, sample: f64): void {
    this.count[side] += 1;
    this.mean[side] += (sample - this.mean[side]) / this.count[side];
    this.overall += (sample - this.overall) / ++this.sampleCount;
  }

  @inline of(side: i32): f64 {
    return this.count[side] > 0 ? this.mean[side] : this.overall;
  }
}

@unmanaged export class Pseudocosts {
  gains: Means = new Means();
  inferences: Means = new Means();
  /** Samples are 1 for a child that failed at once, and otherwise 0. */
  failures: Means = new Means();

  constructor(private conflicts: Conflicts) {}

  reset(columnCount: i32): void {
    this.gains.reset(2 * columnCount);
    this.inferences.reset(2 * columnCount);
    this.failures.reset(2 * columnCount);
  }

  /** A child moved its column by `distance`, and its objective rose by `gain`. */
  observe(side: i32, distance: f64, gain: f64): void {
    if (distance > 1e-4) this.gains.add(side, larger(gain, 0) / distance);
  }

  /** The number of samples on the column's less known side. */
  reliability(column: i32): i32 {
    return min(this.gains.count[lowerSide(column)], this.gains.count[upperSide(column)]);
  }

  @inline gainUp(column: i32, value: f64): f64 {
    return this.gains.of(lowerSide(column)) * (ceil(value) - value);
  }

  @inline gainDown(column: i32, value: f64): f64 {
    return this.gains.of(upperSide(column)) * (value - floor(value));
  }

  /** The merit of branching on a column whose children would gain `down` and `up`. */
  score(column: i32, down: f64, up: f64): f64 {
    const rise = lowerSide(column), fall = upperSide(column), activity = this.conflicts.activity;
    const conflicts = product(activity[fall], activity[rise], this.conflicts.activitySum / activity.length);
    const inferences = product(this.inferences.of(fall), this.inferences.of(rise), this.inferences.overall);
    const failures = product(this.failures.of(fall), this.failures.of(rise), this.failures.overall);
    return product(down, up, this.gains.overall) + 1e-2 * conflicts + 1e-4 * (inferences + failures);
  }
}

/** The product of two measures beside the square of the typical one, mapped to between 0 and 1. */
@inline function product(down: f64, up: f64, typical: f64): f64 {
  const unit = larger(typical, 1e-6), ratio = larger(down / unit, 1e-4) * larger(up / unit, 1e-4);
  return ratio / (1 + ratio);
}
