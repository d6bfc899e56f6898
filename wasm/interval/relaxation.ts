// The linear relaxation of a box: McCormick's planes for a product, tangents and a secant for a convex curve, a Taylor
// band for the sine, and big-M rows from the box's own bounds. Its error falls with the square of the box's width,
// where propagation's falls with the width. The simplex only suggests multipliers; what they prove is worked out here,
// after Neumaier and Shcherbina.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { clamp, isBounded } from "../lp/numbers";
import { Outcome } from "../lp/outcome";
import { SparseVector } from "../lp/sparse_vector";
import { Box } from "./box";
import { BLUR_FACTOR, NOISE, ROUNDING } from "./rounding";
import { HUGE, Subproblem } from "./subproblem";
import { Curve, Sense, Shape } from "./system";

/** Strict rows are first asked to hold by this much, so that the simplex notices if they cannot hold at all. */
const MARGIN: f64 = 1e-6;
/** A column's weight in a proof is taken for the simplex's error if it is this part of its terms, and has no bound. */
const CANCELLATION: f64 = 1e-10;
/** A box gets up to this many rounds of tangents, at the curves that are missed by this share of the worst miss. */
const MOST_ROUNDS = 40;
const CUT_SHARE: f64 = 0.01;
const LEAST_MISS: f64 = 1e-8;

@unmanaged export class Relaxation {
  /** After `Optimal`, no solution in the box has a lower `direction · objective`. */
  bound: f64 = 0;
  private program: Subproblem = new Subproblem();
  private margin: f64 = 0;
  /** By row of the program: its upper side without the margin, and whether it is strict. */
  private sides: Vector<f64> = new Vector<f64>();
  private isStrict: Vector<bool> = new Vector<bool>();
  private multipliers: SparseVector = new SparseVector();
  private weights: Vector<f64> = new Vector<f64>();
  private sizes: Vector<f64> = new Vector<f64>();
  private hasStrictRow: bool = false;
  private rounds: i32 = 0;

  constructor(private box: Box) {}

  start(margin: f64 = MARGIN): void {
    const box = this.box, system = box.system, program = this.program;
    program.clear();
    this.sides.clear();
    this.isStrict.clear();
    this.margin = margin;
    this.hasStrictRow = false;
    this.rounds = 0;
    for (let column = 0; column < system.columnCount; column++) {
      program.addColumn(column == system.objective ? system.direction : 0, box.lower[column], box.upper[column]);
    }
    for (let row = 0; row < system.rowCount; row++) this.relaxRow(row);
    for (let k = 0; k < system.curves.length; k++) this.relaxCurve(system.curves[k]);
    program.start();
  }

  /** `Infeasible` is proved. After `Optimal`, `point` is the relaxation's optimum. Any other end tells nothing. */
  solve(point: Vector<f64>): Outcome {
    const simplex = this.program.simplex, box = this.box, outcome = simplex.solve();
    if (outcome == Outcome.Infeasible) {
      simplex.infeasibilityProof(this.multipliers);
      if (this.combine(false) > 0) return outcome;
      if (!this.hasStrictRow || this.margin == 0) return Outcome.Failed;
      this.start(0);
      return Outcome.Working;
    }
    if (outcome != Outcome.Optimal) return outcome;
    simplex.boundProof(this.multipliers);
    this.bound = this.combine(true);
    for (let column = 0; column < point.length; column++) {
      point[column] = clamp(simplex.valueOf(column), box.lower[column], box.upper[column]);
    }
    return this.rounds++ < MOST_ROUNDS && this.addTangents(point) ? Outcome.Working : outcome;
  }

  /** Kelley's cuts, while the point's worst fault is to lie under a convex curve. Says whether it added any. */
  private addTangents(point: Vector<f64>): bool {
    const curves = this.box.system.curves, problem = this.program.problem, first = problem.rowCount;
    let worstUnder: f64 = 0, worstOther: f64 = 0;
    for (let k = 0; k < curves.length; k++) {
      const miss = curves[k].missAt(point);
      if (curves[k].isConvex && miss > 0) worstUnder = max(worstUnder, miss);
      else worstOther = max(worstOther, abs(miss));
    }
    if (worstUnder <= max(worstOther, LEAST_MISS)) return false;
    for (let k = 0; k < curves.length; k++) {
      const curve = curves[k], x = point[curve.x];
      if (curve.isConvex && curve.missAt(point) > CUT_SHARE * worstUnder) this.addPlane(curve, x, x, 1);
    }
    for (let row = first; row < problem.rowCount; row++) {
      this.program.simplex.addRow(problem.rows, row, -Infinity, problem.rowUpper[row]);
    }
    return problem.rowCount > first;
  }

  private addRow(side: f64, sense: Sense, room: i32): void {
    const isStrict = sense == Sense.Below;
    this.program.problem.addRow(sense == Sense.Equal ? side : -Infinity, isStrict ? side - this.margin : side, room);
    this.sides.push(side);
    this.isStrict.push(isStrict);
    if (isStrict) this.hasStrictRow = true;
  }

  private relaxRow(row: i32): void {
    const box = this.box, system = box.system, rows = system.rows, condition = system.conditions[row];
    if (box.isTrue(condition ^ 1)) return;
    const bound = system.bounds[row], excess = -box.least(row, -1) - bound, isInForce = box.isTrue(condition);
    if (system.senses[row] != Sense.Equal && excess < 0) return;
    if (!isInForce && !(excess < HUGE)) return;
    const bigM = isInForce ? 0 : excess + ROUNDING * (excess + abs(bound)), sign: f64 = condition & 1 ? -1 : 1;
    this.addRow(bound + max(sign, 0) * bigM, isInForce ? system.senses[row] : Sense.AtMost, rows.lengthOf(row) + 1);
    let switching = sign * bigM;
    for (let k = rows.start[row]; k < rows.end[row]; k++) {
      if (rows.index[k] == condition >> 1) switching += rows.value[k];
      else this.program.addEntry(rows.index[k], rows.value[k]);
    }
    this.program.addEntry(condition >> 1, switching);
  }

  private relaxCurve(curve: Curve): void {
    const box = this.box, lower = box.lower[curve.x], upper = box.upper[curve.x];
    const middle = isBounded(upper - lower) ? (lower + upper) / 2 : clamp(0, lower, upper);
    if (curve.shape == Shape.Sine) {
      // The second derivative is at most one.
      const reach = (upper - lower) * (upper - lower) / 8;
      if (reach > 2) return;
      this.addPlane(curve, middle, middle, 1, reach);
      this.addPlane(curve, middle, middle, -1, reach);
    } else if (!curve.isConvex) {
      this.addPlane(curve, lower, box.lower[curve.y], 1);
      this.addPlane(curve, upper, box.upper[curve.y], 1);
      this.addPlane(curve, lower, box.upper[curve.y], -1);
      this.addPlane(curve, upper, box.lower[curve.y], -1);
    } else {
      this.addPlane(curve, lower, lower, 1);
      this.addPlane(curve, middle, middle, 1);
      this.addPlane(curve, upper, upper, 1);
      const first = curve.at(lower, lower), last = curve.at(upper, upper);
      this.addCut(curve, -1, upper > lower ? (last - first) / (upper - lower) : 0, 0, lower, 0, first, ROUNDING * last);
    }
  }

  /** The result is above (`side` 1) or below (-1) the tangent plane at a point, or misses it by at most `reach`. */
  private addPlane(curve: Curve, x: f64, y: f64, side: f64, reach: f64 = 0): void {
    this.addCut(curve, side, curve.slopeAt(x, y), curve.crossSlopeAt(x), x, y, curve.at(x, y), reach);
  }

  /** The same, for the plane with slopes `a` and `b` that has `height` at a point. */
  private addCut(curve: Curve, side: f64, a: f64, b: f64, x: f64, y: f64, height: f64, reach: f64): void {
    const size = abs(a * x) + abs(b * y) + abs(height);
    if (!(size + abs(a) + abs(b) < HUGE)) return;
    this.addRow(side * (a * x + b * y - height) + reach + ROUNDING * size, Sense.AtMost, 3);
    this.program.addTerms(curve.x, side * a, curve.y, side * b, curve.result, -side);
  }

  /**
   * A lower bound over the box on the cost, if it is included, plus each row's multiplier times its side less its sum.
   * Without the cost, a positive bound refutes the box; and so does a bound of zero, if a strict row has a part in it.
   */
  private combine(includesCost: bool): f64 {
    const problem = this.program.problem, rows = problem.rows, multipliers = this.multipliers, box = this.box;
    const weights = this.weights, sizes = this.sizes;
    weights.assign(problem.columnCount, 0);
    sizes.assign(problem.columnCount, 0);
    if (includesCost) weights[box.system.objective] = box.system.direction;
    let least: f64 = 0, size: f64 = 0, blur: f64 = 0, total: f64 = 0, strictTotal: f64 = 0;
    for (let i = 0; i < multipliers.count; i++) {
      const row = multipliers.indices[i], multiplier = multipliers.values[row];
      const term = multiplier * (multiplier > 0 ? problem.rowLower[row] : this.sides[row]);
      if (!isBounded(term)) continue;
      least += term;
      size += abs(term);
      total += abs(multiplier);
      if (this.isStrict[row]) strictTotal += abs(multiplier);
      for (let k = rows.start[row]; k < rows.end[row]; k++) {
        weights[rows.index[k]] -= multiplier * rows.value[k];
        sizes[rows.index[k]] += abs(multiplier * rows.value[k]);
      }
    }
    for (let column = 0; column < weights.length; column++) {
      const term = weights[column] * box.lowEnd(column, weights[column]);
      if (abs(weights[column]) <= (isBounded(term) ? ROUNDING : CANCELLATION) * sizes[column]) continue;
      least += term;
      size += abs(term);
      blur += box.blurOf(column, weights[column]);
    }
    spend(rows.poolSize + weights.length);
    if (!isBounded(size)) return -Infinity;
    const isStrict = !includesCost && strictTotal > CANCELLATION * total;
    return isStrict && least + NOISE * size + BLUR_FACTOR * blur >= 0 ? Infinity : least - NOISE * size;
  }
}
