// The order of fixed values of one type.

import { evaluationError } from "./fault.ts";
import { IntSet } from "./int_set.ts";
import { Annotation, ArrayValue, FloatSet, type Value } from "./value.ts";

/**
 * Negative if `a` comes first. Arrays and tuples are in lexicographic order, and the absent value comes first.
 * With `withIndices`, arrays must have the same index sets, as they must for `=`.
 */
export function compareFixed(a: Value, b: Value, withIndices = false): number {
  if (a === null || b === null) return a === b ? 0 : a === null ? -1 : 1;
  if (typeof a !== "object") return a < b ? -1 : a > b ? 1 : 0;
  if (a instanceof IntSet) return b instanceof IntSet ? a.compare(b) : compareFixed(new FloatSet(a.ranges), b);
  if (a instanceof FloatSet) return compareLists(a.ranges, (b as FloatSet).ranges);
  if (a instanceof Annotation) {
    return compareFixed(a.name, (b as Annotation).name) || compareLists(a.args, (b as Annotation).args);
  }
  if (!(a instanceof ArrayValue)) return compareLists(a as Value[], b as Value[], withIndices);

  if (withIndices) requireSameIndexSets(a, b as ArrayValue);
  return compareLists(a.items, (b as ArrayValue).items, withIndices);
}

export function requireSameIndexSets(a: ArrayValue, b: ArrayValue): void {
  if (a.items.length + b.items.length > 0 && compareLists(a.bounds, b.bounds) !== 0) {
    evaluationError("these arrays must have the same index sets", "`array1d` and its kin give an array other ones");
  }
}

export function compareLists(a: readonly Value[], b: readonly Value[], withIndices = false): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareFixed(a[i], b[i], withIndices);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
