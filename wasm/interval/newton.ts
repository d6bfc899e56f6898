// Moves a point onto the constraints, with its integers fixed, by Newton's method. Each step is the shortest, in the
// 1-norm, that meets the rows and the curves' tangents: so the system need not be square, and may have inequalities.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { clamp } from "../lp/numbers";
import { Outcome } from "../lp/outcome";
import { Box } from "./box";
import { HUGE, Subproblem } from "./subproblem";
import { Sense } from "./system";

/** A solution may miss a constraint by this part of the size of its terms, or of one if they are smaller. */
const PRECISION: f64 = 1e-9;
const MOST_STEPS = 16;
/** After this many steps, each must halve the error. */
const FREE_STEPS = 4;
/** Strict rows are to hold by this much in one run, and by a hundredth as much in the next, down to the least. */
const WIDEST_MARGIN: f64 = 1e-7, LEAST_MARGIN: f64 = 1e-12;

@unmanaged export class Newton {
  point: Vector<f64> = new Vector<f64>();
  private program: Subproblem = new Subproblem();
  private margin: f64 = 0;
  private steps: i32 = 0;
  private error: f64 = 0;
  /** The largest violation. The step is measured in this unit, which puts it far above the simplex's tolerance. */
  private unit: f64 = 0;
  private isSolving: bool = false;
  /** By constraint, how far its sum or its curve is above where it should be. */
  private excesses: Vector<f64> = new Vector<f64>();

  /** The point may go anywhere in `root`. */
  constructor(private root: Box) {}

  start(from: Vector<f64>): void {
    const point = this.point, system = this.root.system;
    point.copyFrom(from);
    for (let column = 0; column < point.length; column++) {
      if (system.isInteger[column]) point[column] = nearest(point[column]);
    }
    this.margin = this.margin > 100 * LEAST_MARGIN ? this.margin / 100 : WIDEST_MARGIN;
    this.steps = 0;
    this.error = Infinity;
    this.isSolving = false;
  }

  /** `Optimal` means that the point is a solution, and `Failed` that it did not become one. */
  run(): Outcome {
    if (this.isSolving) {
      const outcome = this.program.simplex.solve();
      if (outcome == Outcome.Working) return outcome;
      if (outcome != Outcome.Optimal) return this.verdict;
      this.move();
    }
    const previous = this.error;
    this.measure();
    const hasStalled = !(this.error < previous / 2) && (this.steps >= FREE_STEPS || this.error <= PRECISION);
    if (hasStalled || !(this.error > 0 && this.error < HUGE) || this.steps++ == MOST_STEPS) return this.verdict;
    this.linearise();
    this.isSolving = true;
    return Outcome.Working;
  }

  @inline private get verdict(): Outcome {
    return this.error <= PRECISION ? Outcome.Optimal : Outcome.Failed;
  }

  private measure(): void {
    const system = this.root.system, rows = system.rows, point = this.point;
    this.error = this.unit = 0;
    this.excesses.clear();
    for (let row = 0; row < system.rowCount; row++) {
      let excess = -this.targetOf(row), size = abs(excess);
      for (let k = rows.start[row]; k < rows.end[row]; k++) {
        excess += rows.value[k] * point[rows.index[k]];
        size += abs(rows.value[k] * point[rows.index[k]]);
      }
      this.note(system.isInForceAt(row, point) ? excess : -Infinity, size, system.senses[row] == Sense.Equal);
    }
    for (let k = 0; k < system.curves.length; k++) {
      this.note(system.curves[k].gapAt(point), abs(point[system.curves[k].result]), true);
    }
    spend(rows.poolSize + 4 * this.excesses.length);
  }

  /** A strict row's margin leaves it most of the room that it has. */
  private targetOf(row: i32): f64 {
    const system = this.root.system, bound = system.bounds[row];
    if (system.senses[row] != Sense.Below) return bound;
    return bound - min(this.margin * max(1, abs(bound)), (bound - this.root.least(row, 1)) / 4);
  }

  private note(excess: f64, size: f64, isEquation: bool): void {
    const violation = isEquation ? abs(excess) : excess;
    this.excesses.push(excess);
    this.unit = max(this.unit, violation);
    this.error = max(this.error, violation / max(1, size));
  }

  /** The program has two columns for each of the system's: its move up, and its move down. */
  private linearise(): void {
    const root = this.root, system = root.system, rows = system.rows, point = this.point, program = this.program;
    const count = system.columnCount;
    program.clear();
    for (let move = 0; move < 2 * count; move++) {
      const column = move % count;
      const room = move < count ? root.upper[column] - point[column] : point[column] - root.lower[column];
      program.addColumn(1, 0, system.isInteger[column] ? 0 : max(room, 0) / this.unit);
    }
    for (let row = 0; row < system.rowCount; row++) {
      const side = -this.excesses[row] / this.unit;
      if (side > HUGE) continue;
      program.problem.addRow(system.senses[row] == Sense.Equal ? side : -Infinity, side, 2 * rows.lengthOf(row));
      for (let k = rows.start[row]; k < rows.end[row]; k++) {
        program.addEntry(rows.index[k], rows.value[k]);
        program.addEntry(count + rows.index[k], -rows.value[k]);
      }
    }
    for (let k = 0; k < system.curves.length; k++) {
      const curve = system.curves[k], side = -this.excesses[system.rowCount + k] / this.unit;
      const a = curve.slopeAt(point[curve.x], point[curve.y]), b = curve.crossSlopeAt(point[curve.x]);
      program.problem.addRow(side, side, 6);
      program.addTerms(curve.x, a, curve.y, b, curve.result, -1);
      program.addTerms(count + curve.x, -a, count + curve.y, -b, count + curve.result, 1);
    }
    program.start();
  }

  private move(): void {
    const root = this.root, point = this.point, simplex = this.program.simplex, count = point.length;
    for (let column = 0; column < count; column++) {
      if (root.system.isInteger[column]) continue;
      const step = this.unit * (simplex.valueOf(column) - simplex.valueOf(count + column));
      point[column] = clamp(point[column] + step, root.lower[column], root.upper[column]);
    }
  }
}
