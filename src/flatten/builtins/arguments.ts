// What the builtins share. The checker has proved each argument's type, so a builtin states it and does not test it.

import type { Type } from "../../types/type.ts";
import { IntSet } from "../../values/int_set.ts";
import { ArrayValue, type Value } from "../../values/value.ts";
import type { Builtin } from "../builtin.ts";
import type { Runtime } from "../runtime.ts";

/** The inner, hot function of a builtin. */
export type Call = ReturnType<Builtin>;

/** A call whose parameters have narrower types than `Value`. */
export function typed<Arguments extends (Value | undefined)[]>(call: (...args: Arguments) => Value): Call {
  return call as unknown as Call;
}

/** A builtin that is the same at every call site. */
export function plain<Arguments extends Value[]>(call: (...args: Arguments) => Value): Builtin {
  return () => typed(call);
}

/** The element of an array type; any other type as it is. */
export function scalarOf(type: Type): Type {
  return type.kind === "array" ? type.element : type;
}

/** `call` itself, or if `type` is an array, `call` on each element. */
export function elementwise(type: Type, call: (value: Value) => Value): (value: Value) => Value {
  if (type.kind !== "array") return call;
  return typed(({ bounds, items }: ArrayValue) => new ArrayValue(bounds, items.map((item) => call(item))));
}

/** The index set of a dimension, counted from 0. */
export function indexSet({ bounds }: ArrayValue, dimension: number): IntSet {
  return IntSet.range(bounds[2 * dimension], bounds[2 * dimension + 1]);
}

/** State that the builtins keep for one compilation, made on first use. */
export function perRuntime<State extends object>(create: (runtime: Runtime) => State): (runtime: Runtime) => State {
  const states = new WeakMap<Runtime, State>();
  return (runtime) => {
    if (!states.has(runtime)) states.set(runtime, create(runtime));
    return states.get(runtime)!;
  };
}
