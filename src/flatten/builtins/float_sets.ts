// Operations on sets of floats. Their intervals are closed, so a difference keeps the ends at which it was cut.

import { FloatSet } from "../../values/value.ts";

type Interval = [lower: number, upper: number];

function intervalsOf({ ranges }: FloatSet): Interval[] {
  return Array.from({ length: ranges.length / 2 }, (_, i) => [ranges[2 * i], ranges[2 * i + 1]]);
}

/** The set that some intervals cover. They may be empty, overlap, and come in any order. */
function covering(intervals: Interval[]): FloatSet {
  const ranges: number[] = [];
  for (const [lower, upper] of intervals.sort((a, b) => a[0] - b[0] || 0)) {
    if (lower > upper) continue;
    const last = ranges.length - 1;
    if (last < 0 || lower > ranges[last]) ranges.push(lower, upper);
    else ranges[last] = Math.max(ranges[last], upper);
  }
  return new FloatSet(ranges);
}

export function floatSetOf(members: readonly number[]): FloatSet {
  return covering(members.map((member) => [member, member]));
}

export function floatUnion(a: FloatSet, b: FloatSet): FloatSet {
  return covering([...intervalsOf(a), ...intervalsOf(b)]);
}

export function floatIntersection(a: FloatSet, b: FloatSet): FloatSet {
  const others = intervalsOf(b);
  const overlaps = (p: Interval) => others.map((q): Interval => [Math.max(p[0], q[0]), Math.min(p[1], q[1])]);
  return covering(intervalsOf(a).flatMap(overlaps));
}

export function floatDifference(a: FloatSet, b: FloatSet): FloatSet {
  const gaps = new FloatSet([-Infinity, ...b.ranges, Infinity]);
  return covering(intervalsOf(floatIntersection(a, gaps)).filter(([lower, upper]) => lower < upper || !b.has(lower)));
}
