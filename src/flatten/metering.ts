// Charges a run that has limits for the size of its arrays, sets and strings. Steps alone would not do: one step can sort
// or copy a million items.

import type { Core } from "../core/expression.ts";
import type { Type } from "../types/type.ts";
import type { IntSet } from "../values/int_set.ts";
import { isMetered, ITEM_BYTES, willAllocate, willVisit } from "../values/meter.ts";
import { ArrayValue, type Value } from "../values/value.ts";
import type { Evaluate } from "./runtime.ts";

/** Expressions that pass on a value made elsewhere, or that charge for their own as it grows. */
const MAKES_NOTHING: readonly Core["kind"][] = [
  "constant",
  "local",
  "global",
  "access",
  "field",
  "if",
  "let",
  "comprehension",
];
const SIZED: readonly Type["kind"][] = ["array", "set", "string"];
/** Values up to this size are nearly all garbage by the next step. */
const SHORT_LIVED_BYTES = 256;

/** Whatever asks for a collection is taken to go through it. */
export function withMeter(core: Core, evaluate: Evaluate): Evaluate {
  if (!isMetered() || !SIZED.includes(core.type.kind)) return evaluate;
  const isNew = !MAKES_NOTHING.includes(core.kind) && !(core.kind === "call" && core.callee.hasBody);
  const bytesEach = !isNew ? 0 : core.type.kind === "string" ? 1 : ITEM_BYTES / 2;
  return (frame) => {
    const value = evaluate(frame), size = sizeOf(value);
    willVisit(size);
    if (size * bytesEach > SHORT_LIVED_BYTES) willAllocate(size * bytesEach);
    return value;
  };
}

function sizeOf(value: Value): number {
  if (typeof value === "string") return value.length;
  return value instanceof ArrayValue ? value.items.length : (value as IntSet | null)?.ranges?.length ?? 0;
}
