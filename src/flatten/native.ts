// Posts a call of a function without a body, which the solver is to understand by name.

import type { Callee } from "../core/program.ts";
import type { NativeArgument } from "../flat/builder.ts";
import type { Parameter } from "../flat/operators.ts";
import { isTruth } from "./evaluate.ts";
import type { Type } from "../types/type.ts";
import { evaluationError } from "../values/fault.ts";
import type { IntSet } from "../values/int_set.ts";
import { type Int, safe } from "../values/integer.ts";
import type { ArrayValue, FloatSet, Value } from "../values/value.ts";
import type { Evaluate, Runtime } from "./runtime.ts";
import { create } from "./shapes.ts";

interface Passing {
  readonly parameter: Parameter;
  pass(value: Value): NativeArgument;
}

/** A result that is not Boolean becomes a new variable, passed as the last argument. */
export function compileNative(runtime: Runtime, { name, parameters, result }: Callee): Evaluate {
  const { builder } = runtime, types = isTruth(result) ? parameters : [...parameters, result];
  const passings = types.map((type) =>
    passing(runtime, type) ?? evaluationError(`\`${name}\` has no body, and a solver cannot be given a \`${type}\``)
  );
  const operator = builder.declareNative(name, passings.map(({ parameter }) => parameter));
  return (frame) => {
    const value = types === parameters ? true : create(runtime, { type: result, isPlain: true }, name, true);
    builder.postNative(operator, passings.map(({ pass }, i) => pass(i < parameters.length ? frame[i] : value)));
    return value;
  };
}

function passing(runtime: Runtime, type: Type): Passing | undefined {
  const { kind } = type;
  if (type.isOpt) return undefined;
  if (kind === "array") {
    const element = passing(runtime, type.element);
    if (!element || type.element.kind === "array" || element.parameter === "floatSet") return undefined;
    return {
      parameter: `${element.parameter}[]` as Parameter,
      pass: (array) => (array as ArrayValue).items.map(element.pass) as number[],
    };
  }
  if (kind !== "bool" && kind !== "int" && kind !== "float" && kind !== "set") return undefined;
  if (type.isVar) return { parameter: kind, pass: (value) => runtime.ref(value, kind) };
  if (kind !== "set") {
    return {
      parameter: `${kind}Value`,
      pass: (value) => kind === "int" ? safe(value as Int) : Number(value),
    };
  }
  if (type.element.kind === "float") return { parameter: "floatSet", pass: (set) => (set as FloatSet).ranges };
  return { parameter: "intSet", pass: (set) => set as IntSet };
}
