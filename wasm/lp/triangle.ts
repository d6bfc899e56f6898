// A triangular factor, and the two ways to solve with it: a sweep over all pivots, and a hypersparse solve that visits
// only the nonzeros of the result (Hall and McKinnon, 2005).

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { TINY } from "./numbers";
import { SparseMatrix } from "./sparse_matrix";
import { SparseVector } from "./sparse_vector";
import { areBothTiny, VectorPair } from "./vector_pair";

/** A result that is expected to be denser than this is found by a sweep. */
const HYPERSPARSE_DENSITY: f64 = 0.15;

@inline export function isDense(x: SparseVector): bool {
  return x.density > HYPERSPARSE_DENSITY || <f64>x.count > HYPERSPARSE_DENSITY * x.size;
}

/** The sequence of a factor's pivots. A pivot is known by its row. */
@unmanaged export class PivotOrder {
  /** By position; -1 where an update has moved the pivot to the end. */
  rowAt: Vector<i32> = new Vector<i32>();
  positionOf: Vector<i32> = new Vector<i32>();
  /** By row: one over the diagonal entry. */
  reciprocal: Vector<f64> = new Vector<f64>();

  reset(rowCount: i32): void {
    this.rowAt.clear();
    this.positionOf.assign(rowCount, -1);
    this.reciprocal.assign(rowCount, 1);
  }

  @inline add(row: i32, diagonal: f64): void {
    this.positionOf[row] = this.rowAt.length;
    this.rowAt.push(row);
    this.reciprocal[row] = 1 / diagonal;
  }

  copyFrom(other: PivotOrder): void {
    this.rowAt.copyFrom(other.rowAt);
    this.positionOf.copyFrom(other.positionOf);
    this.reciprocal.copyFrom(other.reciprocal);
  }
}

@unmanaged export class Triangle {
  /** For each pivot, the entries that it eliminates: all in later pivots, or if `isBackward` all in earlier ones. */
  lines: SparseMatrix = new SparseMatrix();
  /** The pivots before this position have a diagonal of 1 and no entries. */
  first: i32 = 0;
  /** One bit for each position that a hypersparse solve has yet to visit. */
  private pending: Vector<u64> = new Vector<u64>();

  constructor(private order: PivotOrder, private isBackward: bool) {}

  solve(x: SparseVector): void {
    if (isDense(x)) this.sweep(x);
    else if (this.isBackward) this.chase(x, true);
    else this.chase(x, false);
  }

  private sweep(x: SparseVector): void {
    const rowAt = this.order.rowAt.items, reciprocal = this.order.reciprocal.items, values = x.values;
    const start = this.lines.start.items, end = this.lines.end.items;
    const index = this.lines.index.items, entry = this.lines.value.items;
    const count = this.order.rowAt.length - this.first, step = this.isBackward ? -1 : 1;
    let position = this.isBackward ? this.first + count - 1 : this.first, work = count;
    for (let left = count; left > 0; left--, position += step) {
      const row = rowAt[position];
      if (row < 0 || abs(values[row]) <= TINY) continue;
      const value = values[row] * reciprocal[row], stop = end[row];
      values[row] = value;
      let k = start[row];
      work += stop - k;
      for (; k < stop; k++) {
        const target = index[k];
        values[target] = values[target] - value * entry[k];
      }
    }
    spend(work);
    x.gather();
  }

  sweepPair(pair: VectorPair): void {
    const rowAt = this.order.rowAt.items, reciprocal = this.order.reciprocal.items, lanes = pair.lanes.items;
    const start = this.lines.start.items, end = this.lines.end.items;
    const index = this.lines.index.items, entry = this.lines.value.items;
    const count = this.order.rowAt.length - this.first, step = this.isBackward ? -1 : 1;
    let position = this.isBackward ? this.first + count - 1 : this.first, work = count;
    for (let left = count; left > 0; left--, position += step) {
      const row = rowAt[position];
      if (row < 0 || areBothTiny(lanes[row])) continue;
      const both = f64x2.mul(lanes[row], f64x2.splat(reciprocal[row])), stop = end[row];
      lanes[row] = both;
      let k = start[row];
      work += stop - k;
      for (; k < stop; k++) {
        const target = index[k];
        lanes[target] = f64x2.sub(lanes[target], f64x2.mul(both, f64x2.splat(entry[k])));
      }
    }
    spend(work);
  }

  /** A bit set gives the nonzeros in pivot order. Unlike a depth-first search, it reads each entry only once. */
  @inline private chase(x: SparseVector, isBackward: bool): void {
    const wordCount = (this.order.rowAt.length + 63) >> 6;
    if (this.pending.length < wordCount) this.pending.resize(wordCount, 0);
    const rowAt = this.order.rowAt.items, positionOf = this.order.positionOf.items;
    const reciprocal = this.order.reciprocal.items, start = this.lines.start.items, end = this.lines.end.items;
    const index = this.lines.index.items, entry = this.lines.value.items;
    const pending = this.pending.items, values = x.values, indices = x.indices;
    let low = wordCount, high = -1, count = 0, work = 0;
    for (let k = 0, given = x.count; k < given; k++) {
      const position = positionOf[indices[k]];
      pending[position >> 6] |= <u64>1 << position;
      low = min(low, position >> 6);
      high = max(high, position >> 6);
    }
    for (let word = isBackward ? high : low; isBackward ? word >= low : word <= high; word += isBackward ? -1 : 1) {
      for (let bits = pending[word]; bits != 0; bits = pending[word]) {
        const bit = isBackward ? 63 - <i32>clz(bits) : <i32>ctz(bits), row = rowAt[(word << 6) + bit];
        pending[word] = bits ^ (<u64>1 << bit);
        if (abs(values[row]) <= TINY) {
          values[row] = 0;
          continue;
        }
        const value = values[row] * reciprocal[row], stop = end[row];
        values[row] = value;
        indices[count++] = row;
        let k = start[row];
        work += 2 + stop - k;
        for (; k < stop; k++) {
          const target = index[k], position = positionOf[target];
          values[target] = values[target] - value * entry[k];
          pending[position >> 6] |= <u64>1 << position;
          if (isBackward) low = min(low, position >> 6);
          else high = max(high, position >> 6);
        }
      }
    }
    x.count = count;
    spend(2 * work + (max(0, high - low) >> 1));
  }

  copyFrom(other: Triangle): void {
    this.lines.copyFrom(other.lines);
    this.first = other.first;
  }
}
