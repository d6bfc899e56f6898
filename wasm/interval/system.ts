// What the interval solver solves: rows, which may be strict or depend on a literal, and curves. It is the kernel's
// copy of src/encode/linear/program.ts.

import { Slice } from "../base/slice";
import { Vector } from "../base/vector";
import { SparseMatrix } from "../lp/sparse_matrix";

export const enum Sense {
  AtMost,
  Below,
  Equal,
}

export const enum Shape {
  Product,
  Exp,
  Sine,
}

/** The columns are related by `result = x · y`, `exp(x)` or `sin(x)`. Only a product's `y` differs from `x`. */
@unmanaged export class Curve {
  constructor(public shape: Shape, public x: i32, public y: i32, public result: i32) {}

  at(x: f64, y: f64): f64 {
    return this.shape == Shape.Product ? x * y : this.shape == Shape.Exp ? Math.exp(x) : Math.sin(x);
  }

  /** The partial derivative by `x`. */
  slopeAt(x: f64, y: f64): f64 {
    return this.shape == Shape.Product ? y : this.shape == Shape.Exp ? Math.exp(x) : Math.cos(x);
  }

  /** The partial derivative by `y`. */
  @inline crossSlopeAt(x: f64): f64 {
    return this.shape == Shape.Product ? x : 0;
  }

  /** By how much the curve is above the result, at a point. */
  @inline gapAt(point: Vector<f64>): f64 {
    return this.at(point[this.x], point[this.y]) - point[this.result];
  }

  /** The same, relative to the result's size. */
  missAt(point: Vector<f64>): f64 {
    return this.gapAt(point) / (1 + abs(point[this.result]));
  }

  @inline get isConvex(): bool {
    return this.shape != Shape.Sine && this.x == this.y;
  }
}

/** Constraints are numbered with the rows first, and then the curves. */
@unmanaged export class System {
  lower: Vector<f64> = new Vector<f64>();
  upper: Vector<f64> = new Vector<f64>();
  isInteger: Vector<bool> = new Vector<bool>();
  rows: SparseMatrix = new SparseMatrix();
  senses: Vector<Sense> = new Vector<Sense>();
  bounds: Vector<f64> = new Vector<f64>();
  /** Twice a 0/1 column, plus one if the row holds where that is 0. */
  conditions: Vector<i32> = new Vector<i32>();
  curves: Vector<Curve> = new Vector<Curve>();
  /** By column, the constraints that it is in. */
  uses: SparseMatrix = new SparseMatrix();
  /** The cost to minimise is `offset + direction · objective`, where `direction` is 1, -1, or 0 if there is none. */
  objective: i32 = 0;
  direction: f64 = 0;
  offset: f64 = 0;

  @inline get columnCount(): i32 {
    return this.lower.length;
  }

  @inline get rowCount(): i32 {
    return this.bounds.length;
  }

  /** `words` is laid out by src/solve/mip/intervals.ts. */
  load(words: Slice<f64>, columnCount: i32, rowCount: i32, curveCount: i32): void {
    this.objective = <i32>words[0];
    this.direction = words[1];
    this.offset = words[2];
    this.uses.reset(columnCount);
    let next = 3;
    for (let column = 0; column < columnCount; column++) {
      this.lower.push(words[next++]);
      this.upper.push(words[next++]);
      this.isInteger.push(words[next++] != 0);
    }
    for (let row = 0; row < rowCount; row++) {
      this.senses.push(<Sense>words[next++]);
      this.bounds.push(words[next++]);
      this.conditions.push(<i32>words[next++]);
      this.uses.append(this.conditions[row] >> 1, row, 1);
      const length = <i32>words[next++];
      this.rows.addLine(length);
      for (let k = 0; k < length; k++, next += 2) {
        this.rows.append(row, <i32>words[next], words[next + 1]);
        this.uses.append(<i32>words[next], row, 1);
      }
    }
    for (let curve = 0; curve < curveCount; curve++, next += 4) {
      this.curves.push(new Curve(<Shape>words[next], <i32>words[next + 1], <i32>words[next + 2], <i32>words[next + 3]));
      for (let k = 1; k <= 3; k++) this.uses.append(<i32>words[next + k], rowCount + curve, 1);
    }
  }

  /** Whether the row's condition is true at a point, or nearer to true than to false. */
  @inline isInForceAt(row: i32, point: Vector<f64>): bool {
    const condition = this.conditions[row];
    return point[condition >> 1] > 0.5 != ((condition & 1) == 1);
  }
}
