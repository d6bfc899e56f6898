// Sets of integers and floats, fixed and variable.

import { SET_DIFF, SET_INTERSECT, SET_SYMDIFF, SET_UNION } from "../../flat/operators.ts";
import { cardinality, setOperation, subset } from "../../flat/sets.ts";
import { evaluationError, undefinedResult } from "../../values/fault.ts";
import { IntSet } from "../../values/int_set.ts";
import { type Int, safe } from "../../values/integer.ts";
import { ITEM_BYTES, willAllocate } from "../../values/meter.ts";
import { ArrayValue, FloatSet, type Value } from "../../values/value.ts";
import type { Builtin, CallSite } from "../builtin.ts";
import { plain, typed } from "./arguments.ts";
import { floatDifference, floatIntersection, floatSetOf, floatUnion } from "./float_sets.ts";

interface Operation {
  readonly operator: number;
  readonly onIntegers: (a: IntSet, b: IntSet) => IntSet;
  readonly onFloats: (a: FloatSet, b: FloatSet) => FloatSet;
}

const UNION: Operation = { operator: SET_UNION, onIntegers: (a, b) => a.union(b), onFloats: floatUnion };
const INTERSECTION: Operation = {
  operator: SET_INTERSECT,
  onIntegers: (a, b) => a.intersect(b),
  onFloats: floatIntersection,
};
const DIFFERENCE: Operation = { operator: SET_DIFF, onIntegers: (a, b) => a.difference(b), onFloats: floatDifference };
const SYMMETRIC_DIFFERENCE: Operation = {
  operator: SET_SYMDIFF,
  onIntegers: (a, b) => a.difference(b).union(b.difference(a)),
  onFloats: (a, b) => floatUnion(floatDifference(a, b), floatDifference(b, a)),
};

const holdsFloats = ({ result }: CallSite): boolean => result.element.kind === "float";

function combine(site: CallSite, { operator, onIntegers, onFloats }: Operation): (a: Value, b: Value) => Value {
  const { runtime } = site;
  if (!site.result.isVar) return holdsFloats(site) ? typed(onFloats) : typed(onIntegers);
  return (a, b) => {
    if (a instanceof IntSet && b instanceof IntSet) return onIntegers(a, b);
    return runtime.setValue(setOperation(runtime.builder, operator, runtime.setRef(a), runtime.setRef(b)));
  };
}

/** Combines in a balanced tree, which keeps the union of many small sets from taking quadratic time. */
function combineAll(operation: Operation, whenEmpty: (site: CallSite) => Value): Builtin {
  return (site) => {
    const join = combine(site, operation);
    const over = (sets: readonly Value[], from: number, to: number): Value => {
      const middle = (from + to) >> 1;
      return middle === from ? sets[from] : join(over(sets, from, middle), over(sets, middle, to));
    };
    return typed(({ items }: ArrayValue) => items.length === 0 ? whenEmpty(site) : over(items, 0, items.length));
  };
}

function inclusion({ parameters, runtime }: CallSite): (a: Value, b: Value) => Value {
  if (parameters[0].element.kind === "float") {
    return typed((a: FloatSet, b: FloatSet) => floatDifference(a, b).ranges.length === 0);
  }
  return (a, b) => {
    if (a instanceof IntSet && b instanceof IntSet) return a.isSubsetOf(b);
    return runtime.boolValue(subset(runtime.builder, runtime.setRef(a), runtime.setRef(b), runtime.context));
  };
}

const card: Builtin = ({ runtime }) => (set) => {
  if (set instanceof IntSet) return set.size;
  if (!(set instanceof FloatSet)) return runtime.numberValue(cardinality(runtime.builder, runtime.setRef(set)));
  const { ranges } = set;
  return ranges.every((end, i) => end === ranges[i ^ 1]) ? ranges.length / 2 : Infinity;
};

const array2set: Builtin = (site) => {
  if (holdsFloats(site)) return typed(({ items }: ArrayValue) => floatSetOf(items as number[]));
  return typed(({ items }: ArrayValue) => {
    const members: number[] = [];
    for (const item of items) if (item !== null) members.push(typeof item === "boolean" ? +item : safe(item as Int));
    return IntSet.of(members);
  });
};

function membersOf(set: IntSet): number[] {
  return Number.isFinite(set.size) ? set.values() : evaluationError("cannot list the members of an infinite set");
}

/** Over the set's hull: each member's position among the members, and 1 at the holes. */
function sparseInverse(set: IntSet): ArrayValue {
  willAllocate((set.max - set.min) * ITEM_BYTES);
  const members = membersOf(set), positions: number[] = new Array(set.max - set.min + 1).fill(1);
  members.forEach((member, i) => positions[member - set.min] = i + 1);
  return new ArrayValue([set.min, set.max], positions);
}

export const SET_BUILTINS: Record<string, Builtin> = {
  union: (site) => combine(site, UNION),
  intersect: (site) => combine(site, INTERSECTION),
  diff: (site) => combine(site, DIFFERENCE),
  symdiff: (site) => combine(site, SYMMETRIC_DIFFERENCE),
  array_union: combineAll(UNION, (site) => holdsFloats(site) ? new FloatSet([]) : IntSet.EMPTY),
  array_intersect: combineAll(INTERSECTION, () => undefinedResult("an empty array of sets has no intersection")),
  subset: inclusion,
  superset: (site) => {
    const isSubset = inclusion(site);
    return (a, b) => isSubset(b, a);
  },
  card,
  array2set,
  set2array: plain((set: IntSet) => ArrayValue.list(membersOf(set))),
  set_to_ranges: ({ result }) =>
    typed(({ ranges }: IntSet | FloatSet) =>
      ArrayValue.list(result.element.kind === "bool" ? ranges.map((end) => end === 1) : ranges)
    ),
  set_to_sparse_inverse: plain(sparseInverse),
};
