// Roots, exponentials, logarithms and trigonometry. On a variable, `f(x)` is a new variable `y`, bounded by the image
// of `x`, under the native constraint `float_f(x, y)`; it is undefined where `x` is outside the function's domain.

import { and } from "../../flat/boolean.ts";
import { element } from "../../flat/element.ts";
import { compareLinear, LE, LT } from "../../flat/linear.ts";
import { MIXED, type Ref, ROOT, TRUE } from "../../flat/ref.ts";
import { evaluationError, undefinedResult } from "../../values/fault.ts";
import type { Builtin } from "../builtin.ts";
import type { Runtime } from "../runtime.ts";
import { perRuntime, plain, typed } from "./arguments.ts";

type Interval = [lower: number, upper: number];

interface RealFunction {
  readonly at: (x: number) => number;
  /** An end is excluded if the function is infinite there. The default is every float. */
  readonly domain?: Interval;
  /** Bounds on the values over an interval. The default suits a monotone function. */
  readonly image?: (lower: number, upper: number) => Interval;
}

const REAL_FUNCTIONS: Record<string, RealFunction> = {
  sqrt: { at: Math.sqrt, domain: [0, Infinity] },
  exp: { at: Math.exp },
  ln: { at: Math.log, domain: [0, Infinity] },
  log2: { at: Math.log2, domain: [0, Infinity] },
  log10: { at: Math.log10, domain: [0, Infinity] },
  sin: { at: Math.sin, image: () => [-1, 1] },
  cos: { at: Math.cos, image: () => [-1, 1] },
  tan: { at: Math.tan, image: () => [-Infinity, Infinity] },
  asin: { at: Math.asin, domain: [-1, 1] },
  acos: { at: Math.acos, domain: [-1, 1] },
  atan: { at: Math.atan },
  sinh: { at: Math.sinh },
  cosh: { at: Math.cosh, image: (lower, upper) => [1, Math.cosh(Math.max(-lower, upper))] },
  tanh: { at: Math.tanh },
  asinh: { at: Math.asinh },
  acosh: { at: Math.acosh, domain: [1, Infinity] },
  atanh: { at: Math.atanh, domain: [-1, 1] },
};

/** Requires `x` to be in the domain, and returns a variable that equals `x` if it is, and is in the domain anyway. */
function confine(runtime: Runtime, x: Ref, at: RealFunction["at"], domain: Interval): Ref {
  const { builder } = runtime;
  const [isAbove, isBelow] = domain.map((end, side) => {
    if (!Number.isFinite(end)) return TRUE;
    const sign = side === 0 ? -1 : 1, from = builder.terms.length, comparison = Number.isFinite(at(end)) ? LE : LT;
    builder.terms.push(sign, x);
    return compareLinear(builder, comparison, from, -sign * end, true, runtime.context === ROOT ? ROOT : MIXED);
  });
  const isInside = and(builder, isAbove, isBelow, MIXED);
  runtime.guard(isInside);
  if (isInside === TRUE) return x;
  return element(builder, isInside, 0, [builder.variables.floatConstant(domain[0] + 1), x], "float");
}

/** The results so far, by function and argument, so that each is defined once. */
const resultsOf = perRuntime(() => new Map<string, Ref>());

function define(runtime: Runtime, name: string, x: Ref): Ref {
  const { builder } = runtime, { variables } = builder, results = resultsOf(runtime), key = `${name} ${x}`;
  if (results.has(key)) return results.get(key)!;
  const { at, domain = [-Infinity, Infinity], image } = REAL_FUNCTIONS[name];
  const lower = Math.max(variables.lowerOf(x), domain[0]), upper = Math.min(variables.upperOf(x), domain[1]);
  const ends = image?.(lower, upper) ?? [at(lower), at(upper)];
  const y = variables.newFloat(Math.min(...ends, Number.MAX_VALUE), Math.max(...ends, -Number.MAX_VALUE));
  builder.postNative(builder.declareNative(`float_${name}`, ["float", "float"]), [x, y]);
  results.set(key, y);
  return y;
}

function finite(result: number, call: string, fail = evaluationError): number {
  return Number.isFinite(result) ? result : fail(`${call} is not a finite number`);
}

function realFunction(name: string): Builtin {
  return ({ result, runtime }) => {
    const { at, domain } = REAL_FUNCTIONS[name];
    // A variable that happens to be fixed outside the domain must behave as one that is fixed there later.
    const fail = result.isVar && domain ? undefinedResult : evaluationError;
    const atFixed = (x: number) => finite(at(x), `${name}(${x})`, fail);
    if (!result.isVar) return typed((x: number | null) => x === null ? null : atFixed(x));
    return (value) => {
      const fixed = runtime.fixed(value, result);
      if (fixed !== undefined) return atFixed(fixed as number);
      const x = runtime.floatRef(value);
      return runtime.numberValue(define(runtime, name, domain ? confine(runtime, x, at, domain) : x));
    };
  };
}

export const REAL_BUILTINS: Record<string, Builtin> = {
  log: plain((base: number, x: number) => finite(Math.log(x) / Math.log(base), `log(${base}, ${x})`)),
};
for (const name in REAL_FUNCTIONS) REAL_BUILTINS[name] = realFunction(name);
