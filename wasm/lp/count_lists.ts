// Rows or columns in doubly linked lists by their number of entries, so that the sparsest are at hand.

import { Vector } from "../base/vector";

@unmanaged export class CountLists {
  private head: Vector<i32> = new Vector<i32>();
  next: Vector<i32> = new Vector<i32>();
  /** For the first item of the list of `count`, this is `~count`. */
  private previous: Vector<i32> = new Vector<i32>();

  reset(itemCount: i32, largestCount: i32): void {
    this.head.assign(largestCount + 1, -1);
    this.next.resize(itemCount, -1);
    this.previous.resize(itemCount, -1);
  }

  /** The first item with `count` entries, or -1. */
  @inline first(count: i32): i32 {
    return count < this.head.length ? this.head[count] : -1;
  }

  @inline insert(item: i32, count: i32): void {
    const second = this.head[count];
    this.head[count] = item;
    this.next[item] = second;
    this.previous[item] = ~count;
    if (second >= 0) this.previous[second] = item;
  }

  @inline remove(item: i32): void {
    const next = this.next[item], previous = this.previous[item];
    if (previous >= 0) this.next[previous] = next;
    else this.head[~previous] = next;
    if (next >= 0) this.previous[next] = previous;
  }

  move(item: i32, count: i32): void {
    this.remove(item);
    this.insert(item, count);
  }
}
