// Compiles arithmetic on variables. Sums and products by constants push their terms on one stack, so a linear
// expression of any depth becomes a single constraint with no variable in between.

import type { Core, CoreOf } from "../core/expression.ts";
import { divide, power, remainder, times } from "../flat/arithmetic.ts";
import { and } from "../flat/boolean.ts";
import { EQ, LT, NE } from "../flat/linear.ts";
import { type Context, FALSE, flip, MIXED, not, ROOT, TRUE } from "../flat/ref.ts";
import { evaluationError, undefinedResult } from "../values/fault.ts";
import { type Int, safe } from "../values/integer.ts";
import { Linear, type Value, Variable } from "../values/value.ts";
import { choose } from "./choice.ts";
import { compile, compilePrelude, isTruth } from "./evaluate.ts";
import { compileChoice, fixedOperation } from "./fixed.ts";
import { compileEach } from "./loops.ts";
import { Operand } from "./operand.ts";
import { compareNumbers } from "./relations.ts";
import { type Evaluate, type Frame, place, type Runtime } from "./runtime.ts";
import { senseOf, withSense } from "./sense.ts";
import { compileTruth } from "./truth.ts";

/**
 * Pushes the terms of `coefficient` times an expression, and returns its constant part. `sense` is the context of a
 * Boolean that would get a positive coefficient.
 */
export type Accumulate = (frame: Frame, coefficient: number, sense: Context) => number;

/** A longer sum is copied into one other at most; after that it gets a variable. */
const LONGEST_COPIED = 3;

function exact(result: number, isFloat: boolean): number {
  if ((result <= Number.MAX_SAFE_INTEGER && result >= -Number.MAX_SAFE_INTEGER) || Math.abs(result) === Infinity) {
    return result;
  }
  if (Number.isNaN(result)) evaluationError("arithmetic on an infinite value");
  return isFloat ? result : evaluationError("integer overflow", "a constraint's numbers go up to 2^53 - 1");
}

/** As `Accumulate`, for a value. */
export function addValue(runtime: Runtime, value: Value, coefficient: number, isFloat: boolean): number {
  const { terms } = runtime.builder;
  if (value instanceof Variable) return terms.push(coefficient, value.ref), 0;
  if (!(value instanceof Linear)) return exact(coefficient * safe(value as Int), isFloat);
  const count = value.terms.length >> 1;
  if (count > 1 && (value.ref >= 0 || (value.merged && count > LONGEST_COPIED))) {
    return terms.push(coefficient, runtime.intRef(value)), 0;
  }
  value.merged = true;
  for (let i = 0; i < count; i++) terms.push(exact(coefficient * value.terms[2 * i], isFloat), value.terms[2 * i + 1]);
  return exact(coefficient * value.constant, isFloat);
}

/** Pops the terms above `from`, as a value. */
export function popSum(runtime: Runtime, from: number, constant: number, isFloat: boolean): Value {
  const { terms, variables } = runtime.builder, kept: number[] = [];
  for (let i = from; i < terms.length; i++) {
    const coefficient = terms.coefficients[i], ref = terms.refs[i];
    if (variables.isFixed(ref)) {
      constant = exact(constant + exact(coefficient * variables.lowerOf(ref), isFloat), isFloat);
    } else if (coefficient !== 0) kept.push(coefficient, ref);
  }
  terms.length = from;
  if (kept.length === 0) return constant + 0;
  return kept.length === 2 && kept[0] === 1 && constant === 0
    ? runtime.numberValue(kept[1])
    : new Linear(kept, constant, isFloat);
}

export function compileLinear(runtime: Runtime, core: Core, isFloat: boolean): Accumulate {
  const fused = core.type.isVar ? compileFused(runtime, core, isFloat) : undefined;
  if (fused) return fused;
  if (!core.type.isVar) {
    const fixed = new Operand(runtime, core);
    return (frame, coefficient) => exact(coefficient * safe(fixed.read(frame) as Int), isFloat);
  }
  const evaluate = withSense(runtime, core, () => compile(runtime, core));
  return (frame, coefficient, sense) =>
    addValue(runtime, evaluate(frame, coefficient > 0 ? sense : flip(sense)), coefficient, isFloat);
}

function compileFused(runtime: Runtime, core: Core, isFloat: boolean): Accumulate | undefined {
  switch (core.kind) {
    case "sum":
      return compileSum(runtime, core, isFloat);
    case "aggregate":
      return compileTotal(runtime, core.array, isFloat);
    case "arithmetic":
      return core.operator === "*" ? compileProduct(runtime, core, isFloat) : undefined;
    case "coerce":
      return isTruth(core.operand.type)
        ? compileIndicator(runtime, core.operand)
        : compileLinear(runtime, core.operand, isFloat);
    case "if": {
      if (core.conditions.some(({ type }) => type.isVar)) return undefined;
      const chosen = compileChoice(runtime, core.conditions);
      const branches = [...core.branches, core.otherwise].map((branch) => compileLinear(runtime, branch, isFloat));
      return (frame, coefficient, sense) => branches[chosen(frame)](frame, coefficient, sense);
    }
    case "let": {
      const { prepare, result } = compilePrelude(runtime, core), accumulate = compileLinear(runtime, result, isFloat);
      return (frame, coefficient, sense) => (prepare(frame), accumulate(frame, coefficient, sense));
    }
  }
}

function compileSum(runtime: Runtime, { terms, signs }: CoreOf<"sum">, isFloat: boolean): Accumulate {
  const parts = terms.map((term) => compileLinear(runtime, term, isFloat));
  return (frame, coefficient, sense) => {
    let constant = 0;
    for (let i = 0; i < parts.length; i++) {
      constant = exact(constant + parts[i](frame, signs[i] * coefficient, sense), isFloat);
    }
    return constant;
  };
}

function compileTotal(runtime: Runtime, array: Core, isFloat: boolean): Accumulate {
  const each = compileEach<{ constant: number; coefficient: number; sense: Context }>(runtime, array, (element) => {
    const accumulate = compileLinear(runtime, element, isFloat);
    return (frame, sum) => {
      const constant = accumulate(frame, sum.coefficient, sum.sense);
      if (constant !== 0) sum.constant = exact(sum.constant + constant, isFloat);
      return false;
    };
  }, ({ coefficient, sense }) => coefficient > 0 ? sense : flip(sense));
  return (frame, coefficient, sense) => {
    const sum = { constant: 0, coefficient, sense };
    each(frame, sum);
    return sum.constant;
  };
}

function compileIndicator(runtime: Runtime, condition: Core): Accumulate {
  const decide = compileTruth(runtime, condition), { terms } = runtime.builder;
  return (frame, coefficient, sense) => {
    if (coefficient === 0) return 0;
    const literal = decide(frame, coefficient > 0 ? sense : flip(sense));
    if (literal === TRUE) return coefficient;
    if (literal !== FALSE) terms.push(coefficient, literal);
    return 0;
  };
}

function compileProduct(runtime: Runtime, core: CoreOf<"arithmetic">, isFloat: boolean): Accumulate {
  const [factor, rest] = core.right.type.isVar ? [core.left, core.right] : [core.right, core.left];
  const first = compile(runtime, factor);
  if (!factor.type.isVar) {
    const accumulate = compileLinear(runtime, rest, isFloat);
    return (frame, coefficient, sense) =>
      accumulate(frame, exact(coefficient * safe(first(frame) as Int), isFloat), sense);
  }
  const second = compile(runtime, rest), { type } = core, isOwnFloat = type.kind === "float";
  return (frame, coefficient) => {
    const left = first(frame), right = second(frame), a = runtime.fixed(left, type), b = runtime.fixed(right, type);
    if (a !== undefined) return addValue(runtime, right, exact(coefficient * safe(a as Int), isFloat), isFloat);
    if (b !== undefined) return addValue(runtime, left, exact(coefficient * safe(b as Int), isFloat), isFloat);
    runtime.builder.terms.push(
      coefficient,
      times(runtime.builder, runtime.intRef(left), runtime.intRef(right), isOwnFloat),
    );
    return 0;
  };
}

export function compileVariableArithmetic(
  runtime: Runtime,
  core: CoreOf<"sum" | "arithmetic" | "aggregate">,
): Evaluate {
  const isFloat = core.type.kind === "float", { terms } = runtime.builder;
  if (core.kind !== "arithmetic" || core.operator === "*") {
    const accumulate = compileLinear(runtime, core, isFloat), sense = senseOf(runtime, core);
    return (frame) => {
      const from = terms.length;
      return popSum(runtime, from, accumulate(frame, 1, sense()), isFloat);
    };
  }
  const left = compile(runtime, core.left), right = compile(runtime, core.right), { operator, type } = core;
  const operation = fixedOperation(operator, isFloat);
  return (frame) => {
    try {
      const x = left(frame), y = right(frame), a = runtime.fixed(x, type), b = runtime.fixed(y, type);
      if (a !== undefined && b !== undefined) return operation(a, b);
      return operator === "^" ? raise(runtime, x, y, core) : quotient(runtime, x, b ?? y, core);
    } catch (error) {
      throw place(error, core.span);
    }
  };
}

/** Outside the root a zero divisor must stay possible, so it is replaced by 1 and the result is guarded. */
function quotient(runtime: Runtime, dividend: Value, divisor: Value, { operator, type }: CoreOf<"arithmetic">): Value {
  const { builder } = runtime, isFloat = type.kind === "float";
  if (divisor === 0) undefinedResult("division by zero");
  if (isFloat && typeof divisor === "number") {
    const from = builder.terms.length;
    return popSum(runtime, from, addValue(runtime, dividend, 1 / divisor, true), true);
  }
  if (runtime.context !== ROOT && typeof divisor === "object") {
    const isNonZero = compareNumbers(runtime, NE, divisor, 0, isFloat, MIXED);
    runtime.guard(isNonZero);
    divisor = choose(runtime, isNonZero, divisor, 1, type);
    if (!isFloat) {
      builder.enforce(compareNumbers(runtime, NE, runtime.numberValue(runtime.intRef(divisor)), 0, false, ROOT));
    }
  }
  const a = runtime.ref(dividend, type.kind), b = runtime.ref(divisor, type.kind);
  return runtime.numberValue(operator === "mod" ? remainder(builder, a, b) : divide(builder, a, b, isFloat));
}

function raise(runtime: Runtime, base: Value, exponent: Value, { type }: CoreOf<"arithmetic">): Value {
  const { builder } = runtime;
  if (runtime.context !== ROOT && runtime.lowerOf(exponent) < 0) {
    const isZero = compareNumbers(runtime, EQ, base, 0, false, MIXED);
    const isDefined = not(and(builder, isZero, compareNumbers(runtime, LT, exponent, 0, false, MIXED), MIXED));
    runtime.guard(isDefined);
    base = choose(runtime, isDefined, base, 1, type);
  }
  return runtime.numberValue(power(builder, runtime.intRef(base), runtime.intRef(exponent)));
}
