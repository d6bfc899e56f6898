// Items sorted by a real key, smallest first. Equal keys keep their order.

import { sortByKeys } from "../base/sort";
import { Vector } from "../base/vector";
import { spend } from "../base/work";

@unmanaged export class Ranking {
  item: Vector<i32> = new Vector<i32>();
  /** Integers in the same order as the keys given. */
  key: Vector<i64> = new Vector<i64>();

  @inline get length(): i32 {
    return this.item.length;
  }

  clear(): void {
    this.item.clear();
    this.key.clear();
  }

  add(item: i32, key: f64): void {
    const bits = reinterpret<i64>(key);
    this.item.push(item);
    this.key.push(bits < 0 ? i64.MIN_VALUE - bits : bits);
  }

  sort(): void {
    sortByKeys<i32>(this.item, this.key);
    spend(3 * this.length * (32 - clz(this.length)));
  }
}
