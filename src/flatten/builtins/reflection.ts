// What is known of a variable so far: its bounds, its domain, whether it is fixed, and its annotations. The answers
// for an optional variable are about its value when present.

import { evaluationError } from "../../values/fault.ts";
import { IntSet } from "../../values/int_set.ts";
import { type Int, safe } from "../../values/integer.ts";
import { type Annotation, type ArrayValue, Optional, type Value, Variable } from "../../values/value.ts";
import type { Builtin, CallSite } from "../builtin.ts";
import type { Runtime } from "../runtime.ts";
import { elementwise, scalarOf, typed } from "./arguments.ts";

const ZERO = new IntSet([0, 0]);

function domainOf(runtime: Runtime, x: Value): IntSet {
  if (x instanceof Variable) return runtime.builder.variables.domainOf(x.ref);
  if (x instanceof Optional) {
    const domain = domainOf(runtime, x.value);
    return x.zeroIsAbsent ? domain.difference(ZERO) : domain;
  }
  if (x === null) return IntSet.ALL;
  if (typeof x === "object") return IntSet.range(runtime.lowerOf(x), runtime.upperOf(x));
  const value = typeof x === "boolean" ? +x : safe(x as Int);
  return IntSet.range(value, value);
}

function boundOf(runtime: Runtime, x: Value, isUpper: boolean): Int {
  if (typeof x === "number" || typeof x === "bigint") return x;
  if (x === null) return isUpper ? Infinity : -Infinity;
  if (!(x instanceof Optional)) return isUpper ? runtime.upperOf(x) : runtime.lowerOf(x);
  if (!x.zeroIsAbsent) return boundOf(runtime, x.value, isUpper);
  const domain = domainOf(runtime, x);
  return isUpper ? domain.max : domain.min;
}

function setBoundOf({ builder: { variables } }: Runtime, x: Value, isUpper: boolean): IntSet {
  if (!(x instanceof Variable)) return x as IntSet;
  return isUpper ? variables.domainOf(x.ref) : variables.requiredOf(x.ref);
}

function bound(isUpper: boolean): Builtin {
  return ({ result, runtime }) => {
    const of = scalarOf(result).kind === "set" ? setBoundOf : boundOf;
    return elementwise(result, (x) => of(runtime, x, isUpper));
  };
}

function boundOfArray({ result, runtime }: CallSite, isUpper: boolean): (array: ArrayValue) => Value {
  if (result.kind === "set") {
    return ({ items }) => {
      const sets = items.map((item) => setBoundOf(runtime, item, isUpper));
      return sets.reduce((a, b) => isUpper ? a.union(b) : a.intersect(b), sets[0] ?? IntSet.EMPTY);
    };
  }
  return ({ items }) => {
    if (items.length === 0) evaluationError(`an empty array has no ${isUpper ? "upper" : "lower"} bound`);
    let extreme: Int | undefined;
    for (const item of items) {
      if (item === null) continue;
      const own = boundOf(runtime, item, isUpper);
      if (extreme === undefined || (isUpper ? own > extreme : own < extreme)) extreme = own;
    }
    return extreme ?? boundOf(runtime, null, isUpper);
  };
}

const domainOfArray: Builtin = ({ runtime }) =>
  typed(({ items }: ArrayValue) => {
    let union = IntSet.EMPTY;
    const fixed: number[] = [];
    for (const item of items) {
      if (typeof item === "number") fixed.push(item);
      else if (item !== null) {
        const domain = domainOf(runtime, item);
        if (!domain.isSubsetOf(union)) union = union.union(domain);
      }
    }
    return fixed.length === 0 ? union : union.union(IntSet.of(fixed));
  });

/** Whether two values are certain to be equal: the same variable, or equal and fixed. */
function areSame(runtime: Runtime, x: Value, y: Value): boolean {
  if (x === y) return true;
  if (x === null || y === null || typeof x !== "object" || typeof y !== "object") return false;
  if (x.constructor !== y.constructor) return false;
  const { variables } = runtime.builder;
  if (x instanceof Variable) return variables.resolve(x.ref) === variables.resolve((y as Variable).ref);
  const parts = Object.values(x), others = Object.values(y);
  return parts.length === others.length && parts.every((part, i) => areSame(runtime, part, others[i]));
}

export const REFLECTION_BUILTINS: Record<string, Builtin> = {
  lb: bound(false),
  ub: bound(true),
  lb_array: (site) => typed(boundOfArray(site, false)),
  ub_array: (site) => typed(boundOfArray(site, true)),
  dom: ({ runtime }) => (x) => domainOf(runtime, x),
  dom_array: domainOfArray,
  dom_array_occurring: domainOfArray,
  dom_size: ({ runtime }) => (x) => domainOf(runtime, x).size,
  has_bounds: ({ runtime }) => (x) => boundOf(runtime, x, false) > -Infinity && boundOf(runtime, x, true) < Infinity,
  has_ub_set: ({ runtime }) => (x) => Number.isFinite(setBoundOf(runtime, x, true).size),
  had_zero: ({ runtime }) => (x) => x !== null && domainOf(runtime, x).has(0),
  is_fixed: ({ parameters: [type], runtime }) => (x) => !type.hasVar || runtime.fixed(x, type) !== undefined,
  fix: ({ parameters: [type], runtime }) => (x) => {
    const value = type.hasVar ? runtime.fixed(x, type) : x;
    return value === undefined ? evaluationError("the argument of `fix` is not fixed") : value;
  },
  is_same: ({ runtime }) => (x, y) => areSame(runtime, x, y),
  has_ann: ({ runtime }) => (x, wanted) => runtime.annotationsOf(x).some((own) => areSame(runtime, own, wanted)),
  annotate: ({ runtime }) => (x, annotation) => {
    runtime.annotationsOf(x).push(annotation as Annotation);
    return true;
  },
};
