// Bounds consistency for `all_different`. Taken by their upper bounds, the variables each get the first free value from
// their lower bound on; a block of taken values that ends at the current upper bound is a Hall interval, which later
// variables must leave (López-Ortiz et al., 2003; explanations after Downing, Feydy and Stuckey, 2012).

import { staticVector, Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { atLeast, atMost, because, given, premised } from "../explain";
import { Cost } from "../propagator";
import { fail, setLower } from "../prune";
import { Redundant } from "../redundant";
import { View } from "../view";
import { Ordering } from "./ordering";

const lowers = staticVector<i64>();
const uppers = staticVector<i64>();
/** A bucket holds the values from one lower bound to the next. A full one is merged into its successor. */
const bucketOf = staticVector<i32>();
const successors = staticVector<i32>();
const bucketEnds = staticVector<i64>();
const blockStarts = staticVector<i64>();
const firstFree = staticVector<i64>();
/** The Hall intervals so far, disjoint and in order. */
const hallStarts = staticVector<i64>();
const hallEnds = staticVector<i64>();

export class HallIntervals extends Redundant {
  private rising: Direction;
  private falling: Direction;

  constructor(xs: Vector<View>) {
    super(Cost.Sorting);
    const negations = new Vector<View>();
    for (let i = 0; i < xs.length; i++) negations.push(xs[i].negated);
    this.rising = new Direction(xs);
    this.falling = new Direction(negations);
    for (let i = 0; i < xs.length; i++) this.whenBoundsChange(xs[i]);
  }

  strengthen(): bool {
    return this.rising.raiseLowerBounds() && this.falling.raiseLowerBounds();
  }
}

@unmanaged class Direction {
  private byLower: Ordering;
  private byUpper: Ordering;

  constructor(private xs: Vector<View>) {
    this.byLower = new Ordering(xs.length);
    this.byUpper = new Ordering(xs.length);
  }

  raiseLowerBounds(): bool {
    this.prepare();
    for (let rank = 0; rank < this.xs.length; rank++) {
      const index = this.byUpper[rank], x = this.xs[index], upper = uppers[index];
      let hall = hallStarts.length - 1;
      while (hall >= 0 && hallStarts[hall] > lowers[index]) hall--;
      if (hall >= 0 && x.lower <= hallEnds[hall]) {
        this.becauseInside(hallStarts[hall], hallEnds[hall], rank);
        if (!setLower(x, hallEnds[hall] + 1, given(atLeast(x, hallStarts[hall])))) return false;
      }
      let bucket = findBucket(bucketOf[index]);
      if (firstFree[bucket] > upper) {
        this.becauseInside(blockStarts[bucket], upper, rank + 1);
        return fail(premised());
      }
      firstFree[bucket]++;
      if (firstFree[bucket] == bucketEnds[bucket]) bucket = mergeBucket(bucket);
      if (firstFree[bucket] == upper + 1) addHall(blockStarts[bucket], upper);
    }
    return true;
  }

  private prepare(): void {
    const xs = this.xs, count = xs.length;
    lowers.resize(count, 0);
    uppers.resize(count, 0);
    bucketOf.resize(count, 0);
    for (let i = 0; i < count; i++) {
      lowers[i] = xs[i].lower;
      uppers[i] = xs[i].upper;
    }
    this.byLower.sort(lowers);
    this.byUpper.sort(uppers);
    successors.length = bucketEnds.length = blockStarts.length = firstFree.length = 0;
    hallStarts.length = hallEnds.length = 0;
    for (let rank = 0; rank < count; rank++) {
      const lower = lowers[this.byLower[rank]];
      if (rank == 0 || lower > firstFree.last) {
        if (rank > 0) bucketEnds.push(lower);
        successors.push(successors.length);
        blockStarts.push(lower);
        firstFree.push(lower);
      }
      bucketOf[this.byLower[rank]] = successors.length - 1;
    }
    bucketEnds.push(i64.MAX_VALUE);
    spend(2 * count);
  }

  /** States that those of the first `count` variables which lie within an interval do so. */
  private becauseInside(from: i64, to: i64, count: i32): void {
    spend(count);
    for (let rank = 0; rank < count; rank++) {
      const index = this.byUpper[rank];
      if (lowers[index] < from || uppers[index] > to) continue;
      because(atLeast(this.xs[index], from));
      because(atMost(this.xs[index], to));
    }
  }
}

function findBucket(bucket: i32): i32 {
  while (successors[bucket] != bucket) {
    successors[bucket] = successors[successors[bucket]];
    bucket = successors[bucket];
  }
  return bucket;
}

function mergeBucket(full: i32): i32 {
  const next = findBucket(full + 1);
  successors[full] = next;
  blockStarts[next] = blockStarts[full];
  return next;
}

function addHall(from: i64, to: i64): void {
  while (hallStarts.length > 0 && hallStarts.last >= from) {
    hallStarts.pop();
    hallEnds.pop();
  }
  hallStarts.push(from);
  hallEnds.push(to);
}
