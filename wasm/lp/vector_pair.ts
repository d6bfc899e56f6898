// Two dense vectors side by side in SIMD lanes, so that one pass over a factor solves for both.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { TINY } from "./numbers";
import { SparseMatrix } from "./sparse_matrix";
import { SparseVector } from "./sparse_vector";

@unmanaged export class VectorPair {
  lanes: Vector<v128> = new Vector<v128>();

  join(first: SparseVector, second: SparseVector): void {
    this.lanes.reserve(first.size);
    const lanes = this.lanes.items, firstValues = first.values, secondValues = second.values;
    for (let i = 0, size = first.size; i < size; i++) lanes[i] = f64x2(firstValues[i], secondValues[i]);
    spend(first.size >> 1);
  }

  /** Copies out lane 0 or 1. */
  extract(lane: i32, target: SparseVector): void {
    const values = target.values, source = this.lanes.data + 8 * lane;
    for (let i = 0, size = target.size; i < size; i++) values[i] = load<f64>(source + (<usize>i << 4));
    target.gather();
  }

  /** Adds the product of a line with the vectors to their entries at `row`. */
  @inline addProduct(matrix: SparseMatrix, line: i32, row: i32): void {
    const lanes = this.lanes.items, index = matrix.index.items, value = matrix.value.items;
    let sum = lanes[row];
    for (let k = matrix.start[line], end = matrix.end[line]; k < end; k++) {
      sum = f64x2.add(sum, f64x2.mul(f64x2.splat(value[k]), lanes[index[k]]));
    }
    lanes[row] = sum;
  }
}

@inline export function areBothTiny(pair: v128): bool {
  return !v128.any_true(f64x2.gt(f64x2.abs(pair), f64x2.splat(TINY)));
}
