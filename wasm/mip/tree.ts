// Best-bound search with plunging. A plunge goes depth first, where each relaxation starts from the last one's factors,
// for as long as its nodes stay near the best bound. Then its open nodes join the queue, and the best starts the next.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Context } from "./context";
import { Node, NodeQueue } from "./node_queue";
import { opposite, roundedBound, seenFrom } from "./sides";

/** A plunge goes on with nodes in this share of the gap, and for at most this many leaves. */
const PLUNGE_SHARE: f64 = 0.3;
const PLUNGE_LEAVES = 30;
/** A plunge may split this many more nodes than there are columns. */
const SPARE_SPLITS = 50;
/** Beyond this much memory in open nodes, plunges run to their end, which opens no more. */
const MOST_BYTES: f64 = 6e7;

@unmanaged export class Tree {
  /** The present node's bound; infinite when there is none. */
  nodeBound: f64 = 0;
  nodeCount: f64 = 0;
  private queue: NodeQueue = new NodeQueue();
  /** The open siblings of the nodes on the present path, the deepest last. */
  private siblings: Vector<Node> = new Vector<Node>();
  /** The bound changes from the root to the present node, each with the trail's length before it. */
  private sides: Vector<i32> = new Vector<i32>();
  private bounds: Vector<f64> = new Vector<f64>();
  private marks: Vector<i32> = new Vector<i32>();
  private leaves: i32 = 0;
  private plungeSplits: i32 = 0;
  /** The branching whose effect is yet to be seen, or -1; see `Node` for the others. */
  private branchedSide: i32 = -1;
  private parentObjective: f64 = 0;
  private distance: f64 = 0;

  constructor(private context: Context) {}

  /** Starts at the root, whose bound is known to be at least `bound`. */
  reset(bound: f64): void {
    while (this.siblings.length > 0) this.queue.recycle(this.siblings.pop());
    this.queue.clear();
    this.sides.length = this.bounds.length = this.marks.length = 0;
    this.nodeBound = bound;
    this.branchedSide = -1;
    this.leaves = this.plungeSplits = 0;
  }

  @inline get depth(): i32 {
    return this.sides.length;
  }

  /** No solution in an open node is better than this. */
  get bound(): f64 {
    const least = min(this.nodeBound, this.queue.leastBound);
    return this.siblings.length > 0 ? min(least, this.siblings[0].bound) : least;
  }

  /** Notes the optimum of the present node's relaxation. */
  recordObjective(objective: f64): void {
    this.nodeBound = max(this.nodeBound, this.context.incumbent.roundUp(objective));
    this.judgeBranching(objective, false);
  }

  /** Notes that the present node is done. Its objective is known to be at least `objective`. */
  closeNode(objective: f64): void {
    this.judgeBranching(objective, true);
    this.nodeBound = Infinity;
    this.leaves++;
  }

  private judgeBranching(objective: f64, hasFailed: bool): void {
    const side = this.branchedSide, pseudocosts = this.context.pseudocosts;
    if (side < 0) return;
    if (abs(objective) < Infinity) pseudocosts.observe(side, this.distance, objective - this.parentObjective);
    pseudocosts.failures.add(side, f64(hasFailed));
    this.branchedSide = -1;
  }

  /** Tightens the present node, and all below it, by a bound that propagation would not find again. */
  restrict(side: i32, bound: f64): void {
    this.sides.push(side);
    this.bounds.push(bound);
    this.marks.push(this.context.domain.trailLength);
    this.context.domain.tighten(side, bound);
  }

  /**
   * Splits the present node at a column's fractional `value`, and moves to the child that raises `side`. False if the
   * plunge has gone on too long for that, as it can with wide ranges; then both children are left open.
   */
  branch(side: i32, value: f64): bool {
    this.openChild(opposite(side), value);
    if (++this.plungeSplits > SPARE_SPLITS + this.context.problem.columnCount && this.queue.bytes < MOST_BYTES) {
      this.openChild(side, value);
      this.nodeBound = Infinity;
      return false;
    }
    this.branchedSide = side;
    this.distance = roundedBound(side, value) - seenFrom(side, value);
    this.parentObjective = this.context.relaxation.objective;
    this.restrict(side, roundedBound(side, value));
    this.nodeCount++;
    return true;
  }

  private openChild(side: i32, value: f64): void {
    const relaxation = this.context.relaxation, child = this.queue.create(), bound = roundedBound(side, value);
    child.bound = this.nodeBound;
    child.parentObjective = relaxation.objective;
    child.distance = bound - seenFrom(side, value);
    child.sides.copyFrom(this.sides);
    child.bounds.copyFrom(this.bounds);
    child.sides.push(side);
    child.bounds.push(bound);
    relaxation.packBasis(child.basis);
    this.siblings.push(child);
  }

  /** Moves to the deepest open sibling, if the plunge is to go on. */
  continuePlunge(): bool {
    const siblings = this.siblings, cutoff = this.context.incumbent.cutoff;
    while (siblings.length > 0 && siblings.last.bound > cutoff) this.queue.recycle(siblings.pop());
    if (siblings.length == 0) return false;
    const least = this.bound, isNear = siblings.last.bound <= least + PLUNGE_SHARE * (cutoff - least);
    if (this.queue.bytes < MOST_BYTES && (!isNear || this.leaves >= PLUNGE_LEAVES)) return false;
    this.enter(siblings.pop());
    return true;
  }

  /** Ends the plunge. The domain is then the root's. */
  returnToRoot(): void {
    while (this.siblings.length > 0) this.queue.push(this.siblings.pop());
    this.retreat(0);
    this.leaves = this.plungeSplits = 0;
  }

  /** From the root, moves to the open node with the best bound. False if there is none. */
  startPlunge(): bool {
    if (this.queue.leastBound > this.context.incumbent.cutoff) this.queue.clear();
    if (this.queue.length == 0) return false;
    this.enter(this.queue.pop());
    return true;
  }

  private retreat(depth: i32): void {
    if (depth < this.depth) this.context.domain.backtrack(this.marks[depth]);
    this.sides.length = this.bounds.length = this.marks.length = depth;
    this.context.conflicts.wakeRecent();
  }

  private enter(node: Node): void {
    const last = node.sides.length - 1, isNeighbour = this.depth == last + 1;
    this.retreat(min(last, this.depth));
    for (let k = this.depth; k <= last; k++) this.restrict(node.sides[k], node.bounds[k]);
    // The basis of a sibling that has just ended is as good as the parent's, and is factorised already.
    if (!isNeighbour) this.context.relaxation.unpackBasis(node.basis);
    this.nodeBound = node.bound;
    this.branchedSide = node.sides[last];
    this.parentObjective = node.parentObjective;
    this.distance = node.distance;
    this.nodeCount++;
    this.queue.recycle(node);
    spend(50);
  }
}
