// For each side of each continuous column, the bound in terms of an integer column that is tightest at the relaxation's
// optimum, as in x ≤ 20·y. They come from rows with two entries, and from probing. Those that the optimum violates are
// cuts themselves: implied-bound cuts.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { isBounded } from "../../lp/numbers";
import { Context } from "../context";
import { Probing } from "../probing";
import { columnOf, isUpper, leastSide, lowerSide, opposite, seenFrom, TOLERANCE, upperSide } from "../sides";
import { CutPool } from "./pool";

@unmanaged export class VariableBounds {
  /** By side: the column, as that side sees it, is at least constant + slope·switch. With no switch, -1. */
  switchColumn: Vector<i32> = new Vector<i32>();
  slope: Vector<f64> = new Vector<f64>();
  constant: Vector<f64> = new Vector<f64>();
  /** By side: the distance of the optimum from that bound. */
  distance: Vector<f64> = new Vector<f64>();

  constructor(private context: Context, private probing: Probing, private pool: CutPool) {}

  find(): void {
    const problem = this.context.problem, relaxation = this.context.relaxation, sideCount = 2 * problem.columnCount;
    this.switchColumn.assign(sideCount, -1);
    this.distance.assign(sideCount, Infinity);
    this.slope.resize(sideCount, 0);
    this.constant.resize(sideCount, 0);
    for (let row = 0; row < problem.rowCount; row++) if (problem.rows.lengthOf(row) == 2) this.readRow(row);
    for (let k = 0; k < relaxation.fractional.length; k++) {
      const column = relaxation.fractional[k];
      if (!this.context.domain.isBinary(column)) continue;
      this.readImplications(lowerSide(column));
      this.readImplications(upperSide(column));
    }
    spend(sideCount + 4 * problem.rowCount);
  }

  private readRow(row: i32): void {
    const problem = this.context.problem, rows = problem.rows, first = rows.start[row];
    const own = first + i32(problem.isInteger[rows.index[first]]), other = 2 * first + 1 - own;
    const column = rows.index[own], entry = rows.value[own], switchColumn = rows.index[other];
    if (problem.isInteger[column] || !problem.isInteger[switchColumn]) return;
    const side = leastSide(column, entry), slope = rows.value[other] / abs(entry);
    this.consider(side, switchColumn, -slope, problem.rowLower[row] / abs(entry));
    this.consider(opposite(side), switchColumn, slope, -problem.rowUpper[row] / abs(entry));
  }

  private readImplications(cause: i32): void {
    const implications = this.probing.implications, domain = this.context.domain, switchColumn = columnOf(cause);
    for (let k = implications.start[cause]; k < implications.end[cause]; k++) {
      const side = implications.index[k], column = columnOf(side), always = domain.rootBound[side];
      const rise = implications.value[k] - always;
      if (!(rise > TOLERANCE && rise < 1e9) || domain.isBinary(column)) continue;
      const slope = isUpper(cause) ? -rise : rise, constant = isUpper(cause) ? always + rise : always;
      const distance = this.distanceFrom(side, switchColumn, slope, constant);
      if (distance < -1e3 * TOLERANCE) {
        this.pool.draft.add(column, -seenFrom(side, 1));
        this.pool.draft.add(switchColumn, slope);
        this.pool.submit(-constant);
      } else if (!this.context.problem.isInteger[column]) {
        this.consider(side, switchColumn, slope, constant);
      }
    }
    spend(2 * implications.lengthOf(cause));
  }

  private distanceFrom(side: i32, switchColumn: i32, slope: f64, constant: f64): f64 {
    const point = this.context.relaxation.point;
    return seenFrom(side, point[columnOf(side)]) - constant - slope * point[switchColumn];
  }

  private consider(side: i32, switchColumn: i32, slope: f64, constant: f64): void {
    if (!isBounded(constant)) return;
    const distance = this.distanceFrom(side, switchColumn, slope, constant);
    if (distance >= this.distance[side] - 1e-9) return;
    this.distance[side] = distance;
    this.switchColumn[side] = switchColumn;
    this.slope[side] = slope;
    this.constant[side] = constant;
  }
}
