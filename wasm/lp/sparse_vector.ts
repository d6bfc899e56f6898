// A dense array together with the list of its nonzeros, so that work on it follows their number and not its size.

import { Slice } from "../base/slice";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { TINY } from "./numbers";

/** Stands for a sum that cancelled, so that a listed entry is never exactly zero and never listed twice. */
const CANCELLED: f64 = 1e-100;

@unmanaged export class SparseVector {
  values: Slice<f64> = changetype<Slice<f64>>(0);
  indices: Slice<i32> = changetype<Slice<i32>>(0);
  count: i32 = 0;
  size: i32 = 0;
  /** A running average of the share of nonzeros in the results held here: it predicts the next one. */
  density: f64 = 0;
  private valueStorage: Vector<f64> = new Vector<f64>();
  private indexStorage: Vector<i32> = new Vector<i32>();

  reset(size: i32): void {
    this.valueStorage.assign(size, 0);
    this.indexStorage.reserve(size + 1);
    this.values = this.valueStorage.items;
    this.indices = this.indexStorage.items;
    this.size = size;
    this.count = 0;
  }

  /** Becomes the zero vector of this size, at little cost if that is its size already. */
  clearTo(size: i32): void {
    if (size == this.size && size > 0) this.clear();
    else this.reset(size);
  }

  clear(): void {
    const values = this.values, indices = this.indices, count = this.count;
    if (count > 16 && count > this.size >> 3) memory.fill(changetype<usize>(values), 0, <usize>this.size << 3);
    else for (let k = 0; k < count; k++) values[indices[k]] = 0;
    this.count = 0;
  }

  @inline add(index: i32, amount: f64): void {
    const values = this.values, old = values[index], sum = old + amount;
    this.indices[this.count] = index;
    this.count += i32(old == 0);
    values[index] = sum == 0 ? CANCELLED : sum;
  }

  /** Sets an entry to nothing; it stays listed until `dropTiny`. */
  @inline cancel(index: i32): void {
    if (this.values[index] != 0) this.values[index] = CANCELLED;
  }

  /** Rebuilds the list after `values` was written directly. It has no branch to mispredict. */
  gather(): void {
    const values = changetype<Slice<u64>>(this.values), indices = this.indices, size = this.size;
    let count = 0;
    for (let i = 0; i < size; i++) {
      const bits = values[i], isKept = bits << 1 > reinterpret<u64>(TINY) << 1;
      indices[count] = i;
      count += i32(isKept);
      values[i] = bits & -u64(isKept);
    }
    this.count = count;
    spend(size >> 1);
  }

  dropTiny(): void {
    const values = this.values, indices = this.indices;
    let kept = 0;
    for (let k = 0, count = this.count; k < count; k++) {
      const index = indices[k];
      if (abs(values[index]) > TINY) indices[kept++] = index;
      else values[index] = 0;
    }
    this.count = kept;
  }

  copyFrom(other: SparseVector): void {
    this.clear();
    const values = this.values, indices = this.indices, sourceValues = other.values, sourceIndices = other.indices;
    for (let k = 0, count = other.count; k < count; k++) {
      const index = sourceIndices[k];
      indices[k] = index;
      values[index] = sourceValues[index];
    }
    this.count = other.count;
  }

  scale(multiple: f64): void {
    for (let k = 0; k < this.count; k++) this.values[this.indices[k]] *= multiple;
  }

  squaredNorm(): f64 {
    const values = this.values, indices = this.indices;
    let sum: f64 = 0;
    for (let k = 0, count = this.count; k < count; k++) sum += values[indices[k]] * values[indices[k]];
    return sum;
  }

  @inline recordDensity(): void {
    this.density += 0.1 * (<f64>this.count / <f64>(this.size + 1) - this.density);
  }
}
