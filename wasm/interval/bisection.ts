// Chooses where to split a box: on what the relaxation's optimum gets wrong, or else on whatever is still wide.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { clamp, isBounded } from "../lp/numbers";
import { Box } from "./box";

/** A float's interval is not split once it is this part of its size, or as narrow as `LEAST_WIDTH`. */
const PRECISION: f64 = 1e-12, LEAST_WIDTH: f64 = 1e-18;
/** Nor is one that is all beyond these. */
const LARGEST_FLOAT: f64 = 1e100, LARGEST_INTEGER: f64 = 5e14;
/** An unbounded interval gives up a piece that ends this many times as far out as it starts. */
const GROWTH: f64 = 16;
/** Each part of a float's interval has at least this share of it. */
const LEAST_SHARE: f64 = 0.2;
/** The relaxation's optimum may be off by this much. */
const TOLERANCE: f64 = 1e-7;

export const NONE = -1;

@inline function isWhole(value: f64): bool {
  return abs(value - nearest(value)) <= TOLERANCE;
}

@unmanaged export class Bisection {
  private best: i32 = NONE;
  private bestScore: f64 = 0;

  constructor(private box: Box, private root: Box, private failures: Vector<f64>) {}

  /** The open integer with the fewest values for its failures; with a `point`, of those that are fractional there. */
  openInteger(point: Vector<f64> | null = null): i32 {
    const box = this.box;
    this.begin();
    for (let column = 0; column < box.lower.length; column++) {
      if (!box.system.isInteger[column] || (point && isWhole(point[column]))) continue;
      this.offer(column, (1 + this.failures[column]) / min(box.widthOf(column), LARGEST_INTEGER));
    }
    return this.best;
  }

  /** An integer that is fractional at the point, or the open condition of a row that it breaks. */
  wrongInteger(point: Vector<f64>): i32 {
    const system = this.box.system;
    if (this.openInteger(point) != NONE) return this.best;
    for (let row = 0; row < system.rowCount; row++) {
      if (system.conditions[row] == 0 || !system.isInForceAt(row, point)) continue;
      this.offer(system.conditions[row] >> 1, system.rows.dot(row, point.items) - system.bounds[row] - TOLERANCE);
    }
    return this.best;
  }

  /** The wider argument of the curve that the point misses most. */
  wrongArgument(point: Vector<f64>): i32 {
    const curves = this.box.system.curves;
    this.begin();
    for (let k = 0; k < curves.length; k++) {
      const curve = curves[k], miss = abs(curve.missAt(point));
      if (miss > PRECISION) this.offer(this.shareOf(curve.x) >= this.shareOf(curve.y) ? curve.x : curve.y, miss);
    }
    return this.best;
  }

  /** An integer if one is open, or else the widest argument of a curve, or else the widest column. */
  widest(): i32 {
    const system = this.box.system;
    if (this.openInteger() != NONE) return this.best;
    for (let k = 0; k < system.curves.length; k++) {
      this.offer(system.curves[k].x, this.shareOf(system.curves[k].x));
      this.offer(system.curves[k].y, this.shareOf(system.curves[k].y));
    }
    if (this.best != NONE) return this.best;
    for (let column = 0; column < system.columnCount; column++) this.offer(column, this.shareOf(column));
    return this.best;
  }

  /** The upper end of the lower part: near `value`, if that makes progress. */
  cutOf(column: i32, value: f64): f64 {
    const lower = this.box.lower[column], upper = this.box.upper[column], width = upper - lower;
    const isInteger = this.box.system.isInteger[column];
    if (isInteger && !isWhole(value)) return floor(value);
    if (!isBounded(width)) {
      return lower < 0 && upper > 0 ? 0 : lower >= 0 ? GROWTH * max(lower, 1) : GROWTH * min(upper, -1);
    }
    const cut = clamp(value, lower + LEAST_SHARE * width, upper - LEAST_SHARE * width);
    return isInteger ? min(floor(cut), upper - 1) : cut;
  }

  private begin(): void {
    this.best = NONE;
    this.bestScore = 0;
    spend(this.box.lower.length);
  }

  private offer(column: i32, score: f64): void {
    if (!(score > this.bestScore) || !this.canSplit(column)) return;
    this.best = column;
    this.bestScore = score;
  }

  private canSplit(column: i32): bool {
    const lower = this.box.lower[column], upper = this.box.upper[column], size = max(max(lower, -upper), 0);
    if (this.box.system.isInteger[column]) return lower < upper && size < LARGEST_INTEGER;
    return upper - lower > max(PRECISION * size, LEAST_WIDTH) && size < LARGEST_FLOAT;
  }

  /** How much is left of the column's first interval, or of its own size if that had no bound. */
  private shareOf(column: i32): f64 {
    if (!this.canSplit(column)) return 0;
    const box = this.box, width = box.widthOf(column), whole = this.root.widthOf(column);
    if (!isBounded(width)) return Infinity;
    return width / (isBounded(whole) ? whole : 1 + max(-box.lower[column], box.upper[column]));
  }
}
