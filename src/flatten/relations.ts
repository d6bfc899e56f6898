// Comparisons and membership on variables, for values of every type.

import type { Comparison, Core, CoreOf } from "../core/expression.ts";
import { and, disjunction, equivalent, or } from "../flat/boolean.ts";
import { truth } from "../flat/builder.ts";
import { compareLinear, type Comparison as LinearComparison, EQ, LE, LT, member, NE } from "../flat/linear.ts";
import { type Context, FALSE, flip, MIXED, not, type Ref, ROOT, TRUE, weaken } from "../flat/ref.ts";
import { setLessOrEqual, setMember, setsEqual } from "../flat/sets.ts";
import { isNumeric, join } from "../types/subtype.ts";
import type { Type } from "../types/type.ts";
import { evaluationError } from "../values/fault.ts";
import { IntSet } from "../values/int_set.ts";
import { compareFixed, requireSameIndexSets } from "../values/order.ts";
import { ArrayValue, FloatSet, Optional, type Value } from "../values/value.ts";
import { compile, isTruth } from "./evaluate.ts";
import { addValue, compileLinear } from "./linear.ts";
import type { Runtime } from "./runtime.ts";
import { atom, compileTruth, type Decide } from "./truth.ts";

const LINEAR: Record<Comparison, LinearComparison> = { "=": EQ, "!=": NE, "<": LT, "<=": LE };

export function compileComparison(runtime: Runtime, core: CoreOf<"compare">): Decide {
  const type = join(core.left.type, core.right.type)!, { operator } = core;
  if (isTruth(type)) return compileBooleanComparison(runtime, core);
  if (isNumeric(type) && !type.isOpt) return compileLinearComparison(runtime, core, type.kind === "float");
  const left = compile(runtime, core.left), right = compile(runtime, core.right);
  return atom(runtime, core.span, (frame) => {
    const a = left(frame), b = right(frame), { context } = runtime;
    if (operator === "=") return equal(runtime, a, b, type, context);
    if (operator === "!=") return not(equal(runtime, a, b, type, flip(context)));
    return operator === "<=" ? atMost(runtime, a, b, type, context) : not(atMost(runtime, b, a, type, flip(context)));
  });
}

function compileLinearComparison(runtime: Runtime, core: CoreOf<"compare">, isFloat: boolean): Decide {
  const { builder } = runtime, comparison = LINEAR[core.operator], isOrder = comparison === LE || comparison === LT;
  const difference = compileLinear(
    runtime,
    { ...core, kind: "sum", terms: [core.left, core.right], signs: [1, -1] },
    isFloat,
  );
  return atom(runtime, core.span, (frame) => {
    const from = builder.terms.length, constant = difference(frame, 1, isOrder ? flip(weaken(runtime.context)) : MIXED);
    return compareLinear(builder, comparison, from, constant, isFloat, runtime.context);
  });
}

function compileBooleanComparison(runtime: Runtime, core: CoreOf<"compare">): Decide {
  const { left, right, operator, type, span } = core, { builder } = runtime;
  if (operator === "<" || operator === "<=") {
    const operands: Core[] = [{ kind: "not", operand: left, type: left.type, span }, right];
    return compileTruth(runtime, { kind: "junction", isAnd: operator === "<", operands, type, span });
  }
  // The simpler side goes first: if it turns out fixed, the other needs no reification.
  const weight = (side: Core): number =>
    !side.type.isVar ? 0 : ["local", "global", "access"].includes(side.kind) ? 1 : 2;
  const [first, second] = [left, right].sort((a, b) => weight(a) - weight(b)).map((side) =>
    compileTruth(runtime, side)
  );
  const sign = operator === "!=" ? 1 : 0;
  return (frame, context) => {
    const literal = first(frame, MIXED) ^ sign;
    if (literal === TRUE) return second(frame, context);
    return literal === FALSE
      ? not(second(frame, flip(context)))
      : equivalent(builder, literal, second(frame, MIXED), context);
  };
}

export function compareNumbers(
  runtime: Runtime,
  comparison: LinearComparison,
  a: Value,
  b: Value,
  isFloat: boolean,
  context: Context,
): Ref {
  const { builder } = runtime, from = builder.terms.length;
  const constant = addValue(runtime, a, 1, isFloat) + addValue(runtime, b, -1, isFloat);
  return compareLinear(builder, comparison, from, constant, isFloat, context);
}

/** The conjunction of `count` conditions, each made in the context that it is given. */
export function all(
  runtime: Runtime,
  count: number,
  context: Context,
  condition: (i: number, context: Context) => Ref,
): Ref {
  const { builder } = runtime, from = builder.literals.length, each = context === ROOT ? ROOT : weaken(context);
  for (let i = 0; i < count; i++) builder.literals.push(not(condition(i, each)));
  return not(disjunction(builder, from, flip(context)));
}

export function equal(runtime: Runtime, a: Value, b: Value, type: Type, context: Context): Ref {
  const { builder } = runtime;
  if (!type.hasVar) return truth(compareFixed(a, b, true) === 0);
  if (a === null || b === null) return not(runtime.occurs(a ?? b));
  if (a instanceof Optional || b instanceof Optional) return optionalsEqual(runtime, a, b, type, context);
  if (a instanceof ArrayValue) {
    const { items } = b as ArrayValue;
    requireSameIndexSets(a, b as ArrayValue);
    return all(runtime, items.length, context, (i, each) => equal(runtime, a.items[i], items[i], type.element, each));
  }
  if (Array.isArray(a)) {
    return all(runtime, a.length, context, (i, each) => equal(runtime, a[i], (b as Value[])[i], type.parts[i], each));
  }
  if (type.kind === "bool") return equivalent(builder, runtime.boolRef(a), runtime.boolRef(b), context);
  if (type.kind === "set") return setsEqual(builder, runtime.setRef(a), runtime.setRef(b), context);
  return compareNumbers(runtime, EQ, a, b, type.kind === "float", context);
}

export const presentValue = (value: Value): Value => value instanceof Optional ? value.value : value;

function optionalsEqual(runtime: Runtime, a: Value, b: Value, type: Type, context: Context): Ref {
  const { builder } = runtime,
    valuesEqual = (each: Context): Ref => equal(runtime, presentValue(a), presentValue(b), type, each);
  const absentIsZero = (x: Value): boolean => x instanceof Optional ? x.zeroIsAbsent : typeof x === "number" && x !== 0;
  if (absentIsZero(a) && absentIsZero(b)) return valuesEqual(context);
  const first = runtime.occurs(a), second = runtime.occurs(b);
  return all(runtime, 2, context, (i, each) => {
    if (i === 0) return equivalent(builder, first, second, each);
    return first === TRUE || second === TRUE
      ? valuesEqual(each)
      : or(builder, not(first), valuesEqual(weaken(each)), each);
  });
}

/** Tuples and records are in lexicographic order. */
function atMost(runtime: Runtime, a: Value, b: Value, type: Type, context: Context): Ref {
  const { builder } = runtime;
  if (!type.hasVar) return truth(compareFixed(a, b) <= 0);
  if (type.isOpt) evaluationError("optional variables inside a tuple have no order");
  if (type.kind === "bool") return or(builder, not(runtime.boolRef(a)), runtime.boolRef(b), context);
  if (type.kind === "set") return setLessOrEqual(builder, runtime.setRef(a), runtime.setRef(b), context);
  if (type.parts.length === 0) return compareNumbers(runtime, LE, a, b, type.kind === "float", context);
  const [xs, ys] = [a, b].map((value) => value instanceof ArrayValue ? value.items : value as Value[]);
  let rest = truth(xs.length <= ys.length);
  for (let i = Math.min(xs.length, ys.length) - 1; i >= 0; i--) {
    const part = type.parts[type.kind === "array" ? 0 : i], isLess = not(atMost(runtime, ys[i], xs[i], part, MIXED));
    rest = and(builder, atMost(runtime, xs[i], ys[i], part, MIXED), or(builder, isLess, rest, MIXED), MIXED);
  }
  return rest;
}

export function compileMembership(runtime: Runtime, core: CoreOf<"member">): Decide {
  const element = compile(runtime, core.element), set = compile(runtime, core.set);
  return atom(runtime, core.span, (frame) => {
    const value = element(frame), members = set(frame);
    return isMember(runtime, value, members, runtime.context);
  });
}

/** An absent value is in no set. */
export function isMember(runtime: Runtime, value: Value, set: Value, context: Context): Ref {
  const { builder } = runtime;
  if (value === null) return FALSE;
  if (value instanceof Optional) {
    return and(
      builder,
      value.occurs,
      isMember(runtime, value.value, set, context === ROOT ? ROOT : weaken(context)),
      context,
    );
  }
  if (!(set instanceof IntSet || set instanceof FloatSet)) {
    return setMember(builder, runtime.intRef(value), runtime.setRef(set), context);
  }
  if (typeof value !== "object") return truth(set.has(Number(value)));
  if (set instanceof IntSet) return member(builder, runtime.intRef(value), set, context);
  const x = runtime.numberValue(runtime.floatRef(value)), { ranges } = set;
  if (ranges.length === 0) return FALSE;
  // Within the hull, and not strictly inside any gap.
  return all(runtime, ranges.length / 2 + 1, context, (i, each) => {
    const below = ranges[2 * i - 1] ?? -Infinity,
      above = ranges[2 * i] ?? Infinity,
      inner = i === 0 || 2 * i === ranges.length ? each : weaken(each);
    if (i === 0) return above === -Infinity ? TRUE : compareNumbers(runtime, LE, above, x, true, inner);
    const isBelow = below === Infinity ? TRUE : compareNumbers(runtime, LE, x, below, true, inner);
    return above === Infinity
      ? isBelow
      : or(builder, isBelow, compareNumbers(runtime, LE, above, x, true, inner), each);
  });
}
