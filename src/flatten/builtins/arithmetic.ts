// Absolute values, products, rounding and parity, of fixed values and of variables.

import { absolute, times } from "../../flat/arithmetic.ts";
import { parity } from "../../flat/boolean.ts";
import { evaluationError } from "../../values/fault.ts";
import { type Int, multiply, narrow, negate } from "../../values/integer.ts";
import type { ArrayValue, Value } from "../../values/value.ts";
import type { Builtin } from "../builtin.ts";
import { plain, typed } from "./arguments.ts";

const abs: Builtin = ({ result, runtime }) => {
  const isFloat = result.kind === "float";
  return (x) => {
    if (typeof x === "number") return Math.abs(x);
    if (typeof x === "bigint") return x < 0 ? negate(x) : x;
    if (x === null || runtime.lowerOf(x) >= 0) return x;
    return runtime.numberValue(absolute(runtime.builder, runtime.ref(x, result.kind), isFloat));
  };
};

function multiplyFloats(a: number, b: number): number {
  return Number.isFinite(a * b) ? a * b : evaluationError("overflow in a product of floats");
}

/** The fixed factors are multiplied first, so that they cost one constraint at most. Absent ones are skipped. */
const product: Builtin = ({ result, runtime }) => {
  const isFloat = result.kind === "float";
  const refOf = (value: Value) => runtime.ref(value, result.kind);
  return typed(({ items }: ArrayValue) => {
    let constant: Int = 1, variable = -1;
    for (const item of items) {
      if (typeof item !== "object") {
        constant = isFloat ? multiplyFloats(constant as number, item as number) : multiply(constant, item as Int);
      } else if (item !== null) {
        variable = variable < 0 ? refOf(item) : times(runtime.builder, variable, refOf(item), isFloat);
      }
    }
    return variable < 0 ? constant : runtime.numberValue(times(runtime.builder, variable, refOf(constant), isFloat));
  });
};

function rounding(toWhole: (x: number) => number): Builtin {
  return plain((x: number) => {
    const whole = toWhole(x) + 0; // Adding zero turns -0 into 0.
    return Number.isSafeInteger(whole) || !Number.isFinite(whole) ? whole : narrow(BigInt(whole));
  });
}

const xorall: Builtin = ({ result, runtime }) => {
  if (!result.isVar) return typed(({ items }: ArrayValue) => items.reduce((odd, item) => odd !== item, false));
  return typed(({ items }: ArrayValue) =>
    runtime.boolValue(parity(runtime.builder, items.map((item) => runtime.boolRef(item)), runtime.context))
  );
};

export const ARITHMETIC_BUILTINS: Record<string, Builtin> = {
  abs,
  product,
  ceil: rounding(Math.ceil),
  floor: rounding(Math.floor),
  round: rounding((x) => Math.sign(x) * Math.round(Math.abs(x))),
  xorall,
};
