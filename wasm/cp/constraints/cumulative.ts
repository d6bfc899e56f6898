// `cumulative` by time-tabling: the parts that tasks must occupy wherever they start make a profile, and no task may
// lie where it would overload that. Reasons are lazy, and about one point of time where they can be (Schutt, Feydy,
// Stuckey and Wallace, 2011). A task that may be absent has a use or a duration that may be 0.

import { staticVector, Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { addShortClause } from "../../sat/database";
import { Reason } from "../../sat/reason";
import { INFINITE } from "../arithmetic";
import { atLeast, atMost, because, lazily } from "../explain";
import { atLeastLiteral } from "../literals";
import { Cost, Propagator } from "../propagator";
import { setLower, setUpper } from "../prune";
import { View } from "../view";
import { EdgeFinding } from "./edge_finding";
import { postAtMost } from "./linear";
import { Ordering } from "./ordering";
import { guardSum } from "./terms";

const enum Inference {
  Capacity,
  EarliestStart,
  LatestStart,
  Use,
  Duration,
}

const INFERENCE_BITS = 3;
/** A task crosses a stretch of the profile point by point if it takes at most this many steps, and else at once. */
const MOST_STEPS = 4;

/** By task: its compulsory part, which may be empty, and that part's height. */
const partStarts = staticVector<i64>();
const partEnds = staticVector<i64>();
const partHeights = staticVector<i64>();
/** The profile: stretch `i` lasts from `times[i]` to `times[i + 1]`. The first and the last are empty. */
const times = staticVector<i64>();
const heights = staticVector<i64>();
const covering = staticVector<i32>();

export const timetables = new Vector<Timetable>();

export class Timetable extends Propagator {
  starts: Vector<View>;
  durations: Vector<View>;
  uses: Vector<View>;
  capacity: View;
  /** Whether other constraints imply it. */
  isRedundant: bool = false;
  private byStart: Ordering;
  private byEnd: Ordering;

  constructor(starts: Vector<View>, durations: Vector<View>, uses: Vector<View>, capacity: View) {
    super(Cost.Sorting);
    this.starts = starts;
    this.durations = durations;
    this.uses = uses;
    this.capacity = capacity;
    this.byStart = new Ordering(starts.length);
    this.byEnd = new Ordering(starts.length);
    this.whenLowerRises(capacity.negated);
    for (let task = 0; task < starts.length; task++) {
      this.whenBoundsChange(starts[task]);
      this.whenLowerRises(durations[task]);
      this.whenLowerRises(uses[task]);
    }
  }

  propagate(): bool {
    const capacity = this.capacity, peak = this.buildProfile(), highest = heights[peak];
    if (highest > capacity.lower) {
      const middle = (times[peak] + times[peak + 1] - 1) >> 1;
      if (!setLower(capacity, min(highest, capacity.upper + 1), this.note(Inference.Capacity, 0, middle))) return false;
    }
    for (let task = 0; task < this.starts.length && highest > 0; task++) {
      const use = this.uses[task], duration = this.durations[task];
      if (highest + use.upper <= capacity.upper) continue;
      if (!use.isFixed && !this.capUse(task)) return false;
      if (highest + use.lower <= capacity.upper || use.lower == 0) continue;
      if (!duration.isFixed && !this.capDuration(task)) return false;
      if (duration.lower > 0 && !this.starts[task].isFixed && !(this.delay(task) && this.advance(task))) return false;
    }
    return true;
  }

  explain(detail: i32, time: i64, position: i32): void {
    const task = detail >> INFERENCE_BITS, inference = detail & ((1 << INFERENCE_BITS) - 1);
    if (inference == Inference.Capacity) return this.explainPeak(time, position);
    const start = this.starts[task], earliest = start.lowerAt(position), latest = start.upperAt(position);
    const duration = this.durations[task].lowerAt(position), capacity = this.capacity.upperAt(position);
    let from = time, to = time, use = this.uses[task].lowerAt(position);
    if (inference == Inference.EarliestStart) from = min(time, earliest + duration - 1);
    if (inference == Inference.LatestStart) to = max(time, latest);
    if (inference != Inference.LatestStart) {
      because(atLeast(start, inference == Inference.Duration ? earliest : from + 1 - duration));
    }
    if (inference != Inference.EarliestStart) because(atMost(start, to));
    if (inference != Inference.Duration) because(atLeast(this.durations[task], duration));
    const height = this.findCovering(from, to, task, position);
    if (inference == Inference.Use) use = capacity - height + 1;
    else because(atLeast(this.uses[task], use));
    because(atMost(this.capacity, capacity + this.becauseCovered(from, to, height + use - capacity - 1, position)));
  }

  private explainPeak(time: i64, position: i32): void {
    const height = this.findCovering(time, time, -1, position);
    this.becauseCovered(time, time, max<i64>(0, height - this.capacity.upperAt(position) - 1), position);
  }

  @inline private note(inference: Inference, task: i32, time: i64): Reason {
    return lazily(this, task << INFERENCE_BITS | inference, time);
  }

  /** Returns the highest stretch. */
  private buildProfile(): i32 {
    const count = this.starts.length, byStart = this.byStart, byEnd = this.byEnd;
    partStarts.resize(count, 0);
    partEnds.resize(count, 0);
    partHeights.resize(count, 0);
    for (let task = 0; task < count; task++) {
      partStarts[task] = this.starts[task].upper;
      partEnds[task] = this.starts[task].lower + this.durations[task].lower;
      partHeights[task] = partStarts[task] < partEnds[task] ? this.uses[task].lower : 0;
    }
    byStart.sort(partStarts);
    byEnd.sort(partEnds);
    times.length = heights.length = 0;
    addStep(-INFINITE, 0);
    for (let started = 0, ended = 0; ended < count; ended++) {
      const ending = byEnd[ended];
      if (partHeights[ending] == 0) continue;
      for (; started < count && partStarts[byStart[started]] < partEnds[ending]; started++) {
        const task = byStart[started];
        if (partHeights[task] > 0) addStep(partStarts[task], partHeights[task]);
      }
      addStep(partEnds[ending], -partHeights[ending]);
    }
    times.push(INFINITE);
    let peak = 0;
    for (let i = 1; i < heights.length; i++) if (heights[i] > heights[peak]) peak = i;
    return peak;
  }

  @inline private blocks(stretch: i32, task: i32): bool {
    const others = othersAt(stretch, task);
    return others > 0 && others + this.uses[task].lower > this.capacity.upper;
  }

  private delay(task: i32): bool {
    const start = this.starts[task], duration = this.durations[task];
    for (let i = stretchAt(start.lower); times[i] < start.lower + duration.lower; i++) {
      if (!this.blocks(i, task)) continue;
      for (let earliest = start.lower, end = times[i + 1]; earliest < end; earliest = max(earliest, start.lower)) {
        earliest = end - earliest > MOST_STEPS * duration.lower ? end : min(end, earliest + duration.lower);
        if (!setLower(start, earliest, this.note(Inference.EarliestStart, task, earliest - 1))) return false;
      }
    }
    return true;
  }

  private advance(task: i32): bool {
    const start = this.starts[task], duration = this.durations[task];
    for (let i = stretchAt(start.upper + duration.lower - 1); times[i + 1] > start.upper; i--) {
      if (!this.blocks(i, task)) continue;
      const begin = times[i];
      for (let latest = start.upper; latest + duration.lower > begin; latest = min(latest, start.upper)) {
        const time = latest - begin > MOST_STEPS * duration.lower ? begin : max(begin, latest);
        latest = time - duration.lower;
        if (!setUpper(start, latest, this.note(Inference.LatestStart, task, time))) return false;
      }
    }
    return true;
  }

  /** What the others leave in the task's compulsory part. */
  private capUse(task: i32): bool {
    const use = this.uses[task];
    if (partStarts[task] >= partEnds[task]) return true;
    for (let i = stretchAt(partStarts[task]); times[i] < partEnds[task]; i++) {
      const room = this.capacity.upper - othersAt(i, task), time = max(times[i], partStarts[task]);
      if (room < use.upper && !setUpper(use, room, this.note(Inference.Use, task, time))) return false;
    }
    return true;
  }

  /** The task ends before the first stretch that blocks it from its latest start on. */
  private capDuration(task: i32): bool {
    const start = this.starts[task], duration = this.durations[task];
    for (let i = stretchAt(start.upper); times[i] < start.lower + duration.upper; i++) {
      if (!this.blocks(i, task)) continue;
      const time = max(times[i], start.upper);
      return setUpper(duration, time - start.lower, this.note(Inference.Duration, task, time));
    }
    return true;
  }

  /** Lists the tasks, other than one, that had to run all through `from..to`. Returns their height. */
  private findCovering(from: i64, to: i64, except: i32, position: i32): i64 {
    let height: i64 = 0;
    covering.clear();
    spend(this.starts.length);
    for (let task = 0; task < this.starts.length; task++) {
      const start = this.starts[task], duration = this.durations[task];
      if (task == except || start.upper > from || start.lower + duration.lower <= to) continue;
      if (start.upperAt(position) > from || start.lowerAt(position) + duration.lowerAt(position) <= to) continue;
      covering.push(task);
      height += this.uses[task].lowerAt(position);
    }
    return height;
  }

  /** States that the listed tasks run, but for some whose height is within `excess`. Returns what is left of that. */
  private becauseCovered(from: i64, to: i64, excess: i64, position: i32): i64 {
    for (let i = 0; i < covering.length; i++) {
      const task = covering[i], use = this.uses[task].lowerAt(position);
      if (use <= excess) {
        excess -= use;
        continue;
      }
      const duration = this.durations[task].lowerAt(position);
      because(atMost(this.starts[task], from));
      because(atLeast(this.starts[task], to + 1 - duration));
      because(atLeast(this.durations[task], duration));
      because(atLeast(this.uses[task], use));
    }
    return excess;
  }
}

@inline function addStep(time: i64, change: i64): void {
  if (times.length > 0 && times.last == time) {
    heights[heights.length - 1] += change;
  } else {
    heights.push(heights.length > 0 ? heights.last + change : change);
    times.push(time);
  }
}

function stretchAt(time: i64): i32 {
  let low = 0, high = heights.length;
  spend(2);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle;
  }
  return low;
}

/** The profile's height without the task's own part. */
@inline function othersAt(stretch: i32, task: i32): i64 {
  const isOwn = partStarts[task] <= times[stretch] && times[stretch] < partEnds[task];
  return heights[stretch] - (isOwn ? partHeights[task] : 0);
}

/** No duration or use is negative. Keeps the vectors. */
export function postCumulative(
  starts: Vector<View>,
  durations: Vector<View>,
  uses: Vector<View>,
  capacity: View,
): void {
  if (starts.length == 0) return;
  addShortClause(atLeastLiteral(capacity, 0));
  for (let task = 0; task < starts.length; task++) {
    addShortClause(atLeastLiteral(durations[task], 0));
    addShortClause(atLeastLiteral(uses[task], 0));
    postAtMost(atLeastLiteral(durations[task], 1), uses[task], capacity);
  }
  guardSum(uses);
  timetables.push(new Timetable(starts, durations, uses, capacity));
  postRivals(starts, durations, uses, capacity.upper);
}

/** The tasks of which no two fit side by side are also a disjunctive resource. */
function postRivals(starts: Vector<View>, durations: Vector<View>, uses: Vector<View>, capacity: i64): void {
  const rivalStarts = new Vector<View>(), rivalDurations = new Vector<View>();
  for (let task = 0; task < starts.length; task++) {
    if (2 * uses[task].lower <= capacity || durations[task].lower <= 0) continue;
    rivalStarts.push(starts[task]);
    rivalDurations.push(durations[task]);
  }
  if (rivalStarts.length > 2) new EdgeFinding(rivalStarts, rivalDurations);
}
