// The open nodes of the search tree, in a heap by their bound. Nodes that are done with are used again.

import { Vector } from "../base/vector";

@unmanaged export class Node {
  /** No solution in the node is better than this. */
  bound: f64 = 0;
  /** The bound changes from the root; the last is the branching that made the node. */
  sides: Vector<i32> = new Vector<i32>();
  bounds: Vector<f64> = new Vector<f64>();
  /** The parent's objective and basis, and how far the branching moves its column from the parent's optimum. */
  parentObjective: f64 = 0;
  basis: Vector<u8> = new Vector<u8>();
  distance: f64 = 0;

  /** Ties go to the shallower node, so that plunges under a flat bound are not all stuck in one subtree. */
  @inline precedes(other: Node): bool {
    return this.bound < other.bound || (this.bound == other.bound && this.sides.length < other.sides.length);
  }

  @inline get bytes(): f64 {
    return 200 + 12 * this.sides.capacity + this.basis.capacity;
  }
}

@unmanaged export class NodeQueue {
  /** The memory that the queued nodes take. */
  bytes: f64 = 0;
  private heap: Vector<Node> = new Vector<Node>();
  private spare: Vector<Node> = new Vector<Node>();

  @inline get length(): i32 {
    return this.heap.length;
  }

  get leastBound(): f64 {
    return this.length > 0 ? this.heap[0].bound : Infinity;
  }

  /** A node with any content. */
  create(): Node {
    return this.spare.length > 0 ? this.spare.pop() : new Node();
  }

  recycle(node: Node): void {
    this.spare.push(node);
  }

  clear(): void {
    while (this.length > 0) this.recycle(this.heap.pop());
    this.bytes = 0;
  }

  push(node: Node): void {
    const heap = this.heap;
    let place = heap.length;
    heap.push(node);
    for (; place > 0 && node.precedes(heap[(place - 1) >> 1]); place = (place - 1) >> 1) {
      heap[place] = heap[(place - 1) >> 1];
    }
    heap[place] = node;
    this.bytes += node.bytes;
  }

  pop(): Node {
    const heap = this.heap, best = heap[0], moved = heap.pop();
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && heap[child + 1].precedes(heap[child])) child++;
      if (!heap[child].precedes(moved)) break;
      heap[place] = heap[child];
      place = child;
    }
    if (heap.length > 0) heap[place] = moved;
    this.bytes -= best.bytes;
    return best;
  }
}
