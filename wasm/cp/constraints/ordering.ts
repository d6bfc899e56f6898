// An order on a propagator's tasks or variables, by a key that changes little between its runs.

import { sortByKeys } from "../../base/sort";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";

@unmanaged export class Ordering {
  private items: Vector<i32> = new Vector<i32>();
  private sortedKeys: Vector<i64> = new Vector<i64>();

  constructor(count: i32) {
    for (let i = 0; i < count; i++) this.items.push(i);
    this.sortedKeys.resize(count, 0);
  }

  /** The item at a rank. */
  @inline @operator("[]") get(rank: i32): i32 {
    return this.items[rank];
  }

  /** Sorts ascending; `keys` is by item. */
  sort(keys: Vector<i64>): void {
    for (let i = 0; i < this.items.length; i++) this.sortedKeys[i] = keys[this.items[i]];
    sortByKeys<i32>(this.items, this.sortedKeys);
    spend(this.items.length);
  }
}

export function filled<T>(length: i32, value: T): Vector<T> {
  const vector = new Vector<T>();
  vector.resize(length, value);
  return vector;
}
