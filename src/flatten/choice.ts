// Values that depend on a variable's choice: `if`, `default`, and the element of a list.

import type { CoreOf } from "../core/expression.ts";
import { and, disjunction, or } from "../flat/boolean.ts";
import { element, type ElementKind, lookup } from "../flat/element.ts";
import { type Context, FALSE, MIXED, not, type Ref, TRUE, weaken } from "../flat/ref.ts";
import type { Type } from "../types/type.ts";
import { Fault, undefinedResult } from "../values/fault.ts";
import { requireSameIndexSets } from "../values/order.ts";
import { ArrayValue, Linear, Optional, type Value } from "../values/value.ts";
import { compile } from "./evaluate.ts";
import { compileChoice } from "./fixed.ts";
import { presentValue } from "./relations.ts";
import type { Evaluate, Frame, Runtime } from "./runtime.ts";
import { compileTruth } from "./truth.ts";

/** `items[index - first]`, for an index that is in range. */
export function select(runtime: Runtime, index: Ref, first: number, items: readonly Value[], type: Type): Value {
  const [head] = items, { builder } = runtime;
  if (items.every((item) => item === head)) return head;
  if (type.isOpt && items.some((item) => item === null || item instanceof Optional)) {
    const occurs = element(builder, index, first, items.map((item) => runtime.occurs(item)), "bool");
    const filler = presentValue(items.find((item) => item !== null)!);
    return runtime.optional(
      occurs,
      select(runtime, index, first, items.map((item) => presentValue(item) ?? filler), type),
    );
  }
  if (Array.isArray(head)) {
    return head.map((_, i) => select(runtime, index, first, items.map((item) => (item as Value[])[i]), type.parts[i]));
  }
  if (head instanceof ArrayValue) {
    const arrays = items as ArrayValue[];
    for (const array of arrays) requireSameIndexSets(head, array);
    const chosen = head.items.map((_, i) =>
      select(runtime, index, first, arrays.map((array) => array.items[i]), type.element)
    );
    return new ArrayValue(head.bounds, chosen);
  }
  const { kind } = type;
  if (kind === "int" && items.every((item) => Number.isSafeInteger(item))) {
    return runtime.numberValue(lookup(builder, index, first, items as number[]));
  }
  return runtime.value(
    element(builder, index, first, items.map((item) => runtime.ref(item, kind)), kind as ElementKind),
    kind,
  );
}

/** `if condition then a else b endif`. */
export function choose(runtime: Runtime, condition: Ref, a: Value, b: Value, type: Type): Value {
  if (condition === TRUE || a === b) return a;
  if (condition === FALSE) return b;
  if (a === null || b === null) return runtime.optional(b === null ? condition : not(condition), a ?? b);
  if (type.kind === "int" && typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a - b)) {
    return new Linear([a - b, condition], b, false);
  }
  return select(runtime, condition, 0, [b, a], type);
}

/** Evaluates as if `evaluate` were a Boolean expression's operand, and gives its condition for being defined. */
function isolate(
  runtime: Runtime,
  context: Context,
  evaluate: Evaluate,
  frame: Frame,
): { value?: Value; defined: Ref } {
  const { guards, builder: { terms, literals } } = runtime, outer = runtime.context;
  const guardCount = guards.length, termCount = terms.length, literalCount = literals.length;
  runtime.context = context;
  try {
    const value = evaluate(frame);
    return { value, defined: guards.length > guardCount ? runtime.conjoinGuards(guardCount, TRUE, context) : TRUE };
  } catch (error) {
    if (!(error instanceof Fault && error.partial)) throw error;
    guards.length = guardCount, terms.length = termCount, literals.length = literalCount;
    return { defined: FALSE };
  } finally {
    runtime.context = outer;
  }
}

export function compileIf(runtime: Runtime, core: CoreOf<"if">): Evaluate {
  const branches = [...core.branches, core.otherwise].map((branch) => compile(runtime, branch)),
    count = core.conditions.length;
  if (!core.conditions.some(({ type }) => type.isVar)) {
    const chosen = compileChoice(runtime, core.conditions);
    return (frame) => branches[chosen(frame)](frame);
  }
  const { builder } = runtime, conditions = core.conditions.map((condition) => compileTruth(runtime, condition));
  return (frame) => {
    const context = weaken(runtime.context), open: { condition: Ref; value: Value }[] = [];
    let earlier = FALSE;
    for (let i = 0, condition = FALSE; condition !== TRUE; i++) {
      condition = i < count ? conditions[i](frame, MIXED) : TRUE;
      if (condition === FALSE) continue;
      if (condition === TRUE && earlier === FALSE) return branches[i](frame);
      const { value, defined } = isolate(runtime, context, branches[i], frame);
      runtime.guard(holdsIfChosen(runtime, earlier, condition, defined, runtime.guardContext));
      if (value !== undefined) open.push({ condition, value });
      if (condition !== TRUE) earlier = or(builder, earlier, condition, MIXED);
    }
    const last = open.pop() ?? undefinedResult("no branch of this `if` is defined");
    return open.reduceRight(
      (rest, { condition, value }) => choose(runtime, condition, value, rest, core.type),
      last.value,
    );
  };
}

/** `literal` holds if its branch is the one taken: `condition` is true, and no `earlier` one is. */
export function holdsIfChosen({ builder }: Runtime, earlier: Ref, condition: Ref, literal: Ref, context: Context): Ref {
  const { literals } = builder, from = literals.length;
  literals.push(earlier), literals.push(not(condition)), literals.push(literal);
  return disjunction(builder, from, context);
}

export function compileDefault(runtime: Runtime, core: CoreOf<"default">): Evaluate {
  const operand = compile(runtime, core.operand), fallback = compile(runtime, core.fallback), { builder } = runtime;
  return (frame) => {
    const { value, defined } = isolate(runtime, MIXED, operand, frame);
    const isUsable = value === undefined ? FALSE : and(builder, defined, runtime.occurs(value), MIXED);
    if (isUsable === FALSE) return fallback(frame);
    if (isUsable === TRUE) return presentValue(value!);
    const other = isolate(runtime, weaken(runtime.context), fallback, frame);
    runtime.guard(or(builder, isUsable, other.defined, runtime.guardContext));
    if (other.value === undefined) return presentValue(value!);
    const isAlreadyZero = other.value === 0 && defined === TRUE && value instanceof Optional && value.zeroIsAbsent;
    return isAlreadyZero ? value.value : choose(runtime, isUsable, presentValue(value!), other.value, core.type);
  };
}
