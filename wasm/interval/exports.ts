// The host's door to the interval solver; src/solve/mip/intervals.ts describes it from the other side.

import { Slice } from "../base/slice";
import { grantWork } from "../base/work";
import { Search, Verdict } from "./search";
import { System } from "./system";

let search = changetype<Search>(0);

export function intervalLoad(words: Slice<f64>, columnCount: i32, rowCount: i32, curveCount: i32): void {
  const system = new System();
  system.load(words, columnCount, rowCount, curveCount);
  search = new Search(system);
}

export function intervalStep(budget: f64, cutoff: f64): Verdict {
  grantWork(budget);
  return search.run(cutoff);
}

export function intervalValues(): usize {
  return search.newton.point.data;
}

export function intervalFirstBox(isUpper: bool): usize {
  return (isUpper ? search.root.upper : search.root.lower).data;
}

export function intervalBound(): f64 {
  return search.bound;
}

export function intervalNodes(): f64 {
  return search.nodeCount;
}
