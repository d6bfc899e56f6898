// Items sorted by a key, smallest first. Equal keys keep their order.

import { Vector } from "../base/vector";
import { spend } from "./work";

/** Runs this short are sorted by insertion before the merging starts. */
const RUN = 8;

@unmanaged export class Ranking {
  item: Vector<i32> = new Vector<i32>();
  key: Vector<f64> = new Vector<f64>();
  private spareItem: Vector<i32> = new Vector<i32>();
  private spareKey: Vector<f64> = new Vector<f64>();

  @inline get length(): i32 {
    return this.item.length;
  }

  clear(): void {
    this.item.clear();
    this.key.clear();
  }

  add(item: i32, key: f64): void {
    this.item.push(item);
    this.key.push(key);
  }

  sort(): void {
    const length = this.length;
    for (let from = 0; from < length; from += RUN) this.insertionSort(from, min(from + RUN, length));
    for (let width = RUN; width < length; width <<= 1) {
      this.spareItem.copyFrom(this.item);
      this.spareKey.copyFrom(this.key);
      for (let from = 0; from + width < length; from += 2 * width) {
        this.merge(from, from + width, min(from + 2 * width, length));
      }
    }
    spend(2 * length * (32 - clz(length)));
  }

  private insertionSort(from: i32, to: i32): void {
    const items = this.item.items, keys = this.key.items;
    for (let k = from + 1; k < to; k++) {
      const item = items[k], key = keys[k];
      let place = k;
      for (; place > from && keys[place - 1] > key; place--) {
        items[place] = items[place - 1];
        keys[place] = keys[place - 1];
      }
      items[place] = item;
      keys[place] = key;
    }
  }

  private merge(from: i32, middle: i32, to: i32): void {
    const items = this.item.items, keys = this.key.items, oldItems = this.spareItem.items, oldKeys = this.spareKey.items;
    for (let place = from, left = from, right = middle; place < to; place++) {
      const source = right == to || (left < middle && oldKeys[left] <= oldKeys[right]) ? left++ : right++;
      items[place] = oldItems[source];
      keys[place] = oldKeys[source];
    }
  }
}
