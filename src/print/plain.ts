// Values as plain JavaScript, in the shapes of MiniZinc's JSON. Unlike the printed text, floats keep every bit.

import type { EnumType, Type } from "../types/type.ts";
import { IntSet } from "../values/int_set.ts";
import { ArrayValue, FloatSet, type Value } from "../values/value.ts";
import { nest } from "./json.ts";
import { pairsOf, show } from "./show.ts";

export function toPlain(value: Value, type: Type): unknown {
  if (typeof value === "number" && type.enumType) return plainMember(value, type.enumType);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof IntSet && type.element.enumType) {
    return { set: value.values().map((member) => toPlain(member, type.element)) };
  }
  if (value instanceof IntSet || value instanceof FloatSet) {
    return { set: pairsOf(value.ranges).map(([min, max]) => min === max ? min : [min, max]) };
  }
  if (value instanceof ArrayValue) {
    return nest<unknown>(value, value.items.map((item) => toPlain(item, type.element)), (items) => items);
  }
  if (!Array.isArray(value)) return show(value, type);
  const fields = value.map((field, i) => toPlain(field, type.parts[i]));
  return type.kind === "tuple" ? fields : Object.fromEntries(fields.map((field, i) => [type.names[i], field]));
}

function plainMember(ordinal: number, { layout, name }: EnumType): unknown {
  const member = layout.member(ordinal);
  if (member.kind === "anonymous") return { e: name, i: ordinal };
  if (member.kind === "atom") return { e: member.name };
  return { c: member.name, e: toPlain(member.argument, member.argumentType) };
}
