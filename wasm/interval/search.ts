// Branch and prune. A box is propagated, relaxed, tried with Newton's method, and split; the search dives into one
// part, and later resumes from the open box with the least bound. A box is dropped only on a proof that it has no
// solution within the cutoff. One that is too small to split is remembered by its bound, and may leave the search
// incomplete.

import { Vector } from "../base/vector";
import { isOutOfWork, work } from "../base/work";
import { clamp, isBounded } from "../lp/numbers";
import { Outcome } from "../lp/outcome";
import { Node, NodeQueue } from "../mip/node_queue";
import { Bisection, NONE } from "./bisection";
import { Box } from "./box";
import { Newton } from "./newton";
import { Propagation } from "./propagation";
import { Relaxation } from "./relaxation";
import { System } from "./system";

export const enum Verdict {
  Working,
  Proposal,
  Exhausted,
  Incomplete,
}

const enum Stage {
  Resume,
  Propagate,
  Relax,
  Polish,
  Split,
}

/** Once the queue takes this much memory, the search goes depth first. */
const QUEUE_BYTES: f64 = 32e6;
/** A dive may take this many more levels than there are columns, so that an endless one starves no other box. */
const SPARE_LEVELS = 64;

@unmanaged export class Search {
  newton: Newton;
  nodeCount: f64 = 0;
  /** The first box, after propagation. */
  root: Box;
  private box: Box;
  private propagation: Propagation;
  private relaxation: Relaxation;
  private bisection: Bisection;
  private queue: NodeQueue = new NodeQueue();
  private stack: Vector<Node> = new Vector<Node>();
  /** The current box's splits, each a side (twice a column, plus one for its upper bound) and a value. */
  private node: Node = new Node();
  private stage: Stage = Stage.Propagate;
  private levelsLeft: i32 = SPARE_LEVELS;
  private point: Vector<f64> = new Vector<f64>();
  private isPointRelaxed: bool = false;
  private cutoff: f64 = Infinity;
  /** The least bound of a box that was too small to split. */
  private lostBound: f64 = Infinity;
  private relaxingWork: i64 = 0;
  private polishingWork: i64 = 0;

  constructor(private system: System) {
    const root = new Box(system), box = new Box(system), propagation = new Propagation(box);
    this.root = root;
    this.box = box;
    this.propagation = propagation;
    this.relaxation = new Relaxation(box);
    this.newton = new Newton(root);
    this.bisection = new Bisection(box, root, propagation.failures);
    this.point.assign(system.columnCount, 0);
    this.node.bound = -Infinity;
    for (let constraint = 0; constraint < box.isWoken.length; constraint++) box.wake(constraint);
    propagation.run();
    root.copyFrom(box);
  }

  /** No solution within the cutoff costs less. */
  get bound(): f64 {
    let bound = min(this.queue.leastBound, this.lostBound);
    if (this.stage != Stage.Resume) bound = min(bound, this.node.bound);
    for (let k = 0; k < this.stack.length; k++) bound = min(bound, this.stack[k].bound);
    return bound;
  }

  run(cutoff: f64): Verdict {
    this.cutoff = cutoff;
    while (!isOutOfWork()) {
      const before = work;
      if (this.stage == Stage.Resume) {
        if (this.resume()) continue;
        return this.lostBound == Infinity || this.lostBound > cutoff ? Verdict.Exhausted : Verdict.Incomplete;
      } else if (this.node.bound > cutoff) this.stage = Stage.Resume;
      else if (this.stage == Stage.Propagate) this.propagate();
      else if (this.stage == Stage.Split) this.split();
      else if (this.stage == Stage.Relax) {
        this.relax();
        this.relaxingWork += work - before;
      } else {
        const outcome = this.newton.run();
        this.polishingWork += work - before;
        if (outcome != Outcome.Working) this.stage = Stage.Split;
        if (outcome == Outcome.Optimal && this.costAt(this.newton.point) <= cutoff) return Verdict.Proposal;
      }
    }
    return Verdict.Working;
  }

  @inline private costAt(point: Vector<f64>): f64 {
    return this.system.offset + this.system.direction * point[this.system.objective];
  }

  /** Says whether a box was left. */
  private resume(): bool {
    if (this.stack.length == 0 && (this.queue.length == 0 || this.queue.leastBound > this.cutoff)) return false;
    this.queue.recycle(this.node);
    const node = this.node = this.stack.length > 0 ? this.stack.pop() : this.queue.pop();
    this.box.copyFrom(this.root);
    for (let k = 0; k < node.sides.length; k++) this.restrict(node.sides[k], node.bounds[k]);
    this.levelsLeft = this.system.columnCount + SPARE_LEVELS;
    this.stage = Stage.Propagate;
    return true;
  }

  private restrict(side: i32, value: f64): void {
    this.box.narrow(side >> 1, side & 1 ? -Infinity : value, side & 1 ? value : Infinity);
  }

  private propagate(): void {
    const system = this.system, box = this.box, direction = system.direction, objective = system.objective;
    if (direction != 0) this.restrict(2 * objective + i32(direction > 0), direction * (this.cutoff - system.offset));
    this.nodeCount++;
    this.stage = Stage.Resume;
    if (!this.propagation.run()) return;
    if (direction != 0) this.raiseBound(direction * box.lowEnd(objective, direction));
    this.isPointRelaxed = false;
    let isPoint = true;
    for (let column = 0; column < system.columnCount; column++) {
      const lower = box.lower[column], upper = box.upper[column], middle = (lower + upper) / 2;
      this.point[column] = isBounded(middle) && !system.isInteger[column] ? middle : clamp(0, lower, upper);
      isPoint = isPoint && lower == upper;
    }
    // While integers are open, propagation may do as well alone, so the simplex gets only a share of the work.
    const isOverShare = <f64>this.relaxingWork > (direction == 0 ? 0.3 : 0.8) * <f64>work;
    if (isPoint) this.polish();
    else if (isOverShare && this.bisection.openInteger() != NONE) this.stage = Stage.Split;
    else {
      this.relaxation.start();
      this.stage = Stage.Relax;
    }
  }

  private raiseBound(least: f64): void {
    this.node.bound = max(this.node.bound, this.system.offset + least);
  }

  private relax(): void {
    const outcome = this.relaxation.solve(this.point), bisection = this.bisection;
    if (outcome == Outcome.Working) return;
    this.stage = outcome == Outcome.Infeasible ? Stage.Resume : Stage.Split;
    if (outcome == Outcome.Infeasible) return;
    this.isPointRelaxed = outcome == Outcome.Optimal;
    if (this.isPointRelaxed && this.system.direction != 0) this.raiseBound(this.relaxation.bound);
    if ((this.isPointRelaxed ? bisection.wrongInteger(this.point) : bisection.openInteger()) != NONE) return;
    if (3 * this.polishingWork <= work || bisection.wrongArgument(this.point) == NONE) this.polish();
  }

  private polish(): void {
    this.newton.start(this.point);
    this.stage = Stage.Polish;
  }

  private split(): void {
    const bisection = this.bisection, box = this.box, node = this.node;
    let column = this.isPointRelaxed ? bisection.wrongInteger(this.point) : NONE;
    if (column == NONE && this.isPointRelaxed) column = bisection.wrongArgument(this.point);
    if (column == NONE) column = bisection.widest();
    this.stage = Stage.Resume;
    if (column == NONE) {
      this.lostBound = min(this.lostBound, node.bound);
      return;
    }
    const value = this.point[column], cut = bisection.cutOf(column, value), gap = f64(this.system.isInteger[column]);
    const hasLower = isBounded(box.lower[column]), hasUpper = isBounded(box.upper[column]);
    const goesDown = hasLower == hasUpper ? value <= cut + gap / 2 : hasLower;
    this.postpone(2 * column + i32(!goesDown), goesDown ? cut + gap : cut);
    const side = 2 * column + i32(goesDown), end = goesDown ? cut : cut + gap;
    if (this.levelsLeft-- == 0) return this.postpone(side, end);
    node.sides.push(side);
    node.bounds.push(end);
    this.restrict(side, end);
    this.stage = Stage.Propagate;
  }

  /** Opens the part of the current box that is on one side of a value. */
  private postpone(side: i32, value: f64): void {
    const part = this.queue.create(), node = this.node;
    part.sides.copyFrom(node.sides);
    part.bounds.copyFrom(node.bounds);
    part.sides.push(side);
    part.bounds.push(value);
    // With no cost to go by, the largest box comes first.
    part.bound = this.system.direction == 0 ? part.sides.length : node.bound;
    if (this.queue.bytes < QUEUE_BYTES) this.queue.push(part);
    else this.stack.push(part);
  }
}
