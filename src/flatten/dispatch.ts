// Sends a call to a narrower overload than the one that its types chose, when its arguments turn out fixed or present.

import type { Core } from "../core/expression.ts";
import type { Callee } from "../core/program.ts";
import type { Type } from "../types/type.ts";
import { ArrayValue, Optional, type Value } from "../values/value.ts";
import { compile } from "./evaluate.ts";
import type { Frame, Runtime } from "./runtime.ts";
import { compileTruth } from "./truth.ts";

/** Takes a frame that starts with the arguments, and gives nothing if they fit no narrower overload. */
export type Dispatch = (frame: Frame) => Value | undefined;

export function compileDispatch(runtime: Runtime, callee: Callee): Dispatch {
  const versions = callee.narrowerVersions().map((version) => compileVersion(runtime, callee, version));
  return (frame) => {
    for (const version of versions) {
      const result = version(frame);
      if (result !== undefined) return result;
    }
  };
}

function compileVersion(runtime: Runtime, { parameters, span }: Callee, callee: Callee): Dispatch {
  const args = callee.parameters.map((type, slot): Core => (
    { kind: "local", local: { name: "_", type, slot }, type, span }
  ));
  const { result: type } = callee, call: Core = { kind: "call", callee, args, type, span };
  const decide = type.kind === "bool" && !type.isOpt && compileTruth(runtime, call);
  const evaluate = decide
    ? (frame: Frame) => runtime.boolValue(decide(frame, runtime.context))
    : compile(runtime, call);
  return (frame) => {
    const values: Frame = [];
    for (const [i, to] of callee.parameters.entries()) {
      const value = to.hasVar ? frame[i] : runtime.fixed(frame[i], parameters[i]);
      if (value === undefined || !isPresentEnough(value, parameters[i], to)) return undefined;
      values.push(value);
    }
    return evaluate(values);
  };
}

function isPresentEnough(value: Value, from: Type, to: Type): boolean {
  if (!(value instanceof ArrayValue)) return to.isOpt || !(value === null || value instanceof Optional);
  return !from.element.isOpt || value.items.every((item) => isPresentEnough(item, from.element, to.element));
}
