// Values as JSON text on one line, in MiniZinc's conventions and with its uneven spacing.

import type { EnumType, Type } from "../types/type.ts";
import { IntSet } from "../values/int_set.ts";
import { ArrayValue, FloatSet, type Value } from "../values/value.ts";
import { chunks } from "./grid.ts";
import { showFloat, showInt } from "./number.ts";
import { pairsOf, show } from "./show.ts";

export function showJson(value: Value, type: Type): string {
  if (value === null || typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number" && type.enumType) return showMember(value, type.enumType);
  if (typeof value !== "object") return show(value, type);
  if (value instanceof FloatSet) return showRanges(value.ranges, showFloat);
  if (value instanceof IntSet) {
    if (!type.element.enumType) return showRanges(value.ranges, showInt);
    return `{"set":${list(value.values().map((member) => showJson(member, type.element)))}}`;
  }
  if (value instanceof ArrayValue) return nest(value, value.items.map((item) => showJson(item, type.element)), list);
  if (!Array.isArray(value)) return JSON.stringify(show(value, type));
  const fields = value.map((field, i) => showJson(field, type.parts[i]));
  if (type.kind === "tuple") return list(fields);
  return `{${fields.map((field, i) => `${JSON.stringify(type.names[i])}: ${field}`).join(", ")}}`;
}

/** Groups an array's converted items into one level of `wrap` for each dimension. */
export function nest<Item>(array: ArrayValue, items: Item[], wrap: (items: Item[]) => Item, dimension = 0): Item {
  if (dimension === array.dimensions - 1) return wrap(items);
  return wrap(chunks(items, array.extent(dimension)).map((part) => nest(array, part, wrap, dimension + 1)));
}

function list(items: string[]): string {
  return `[${items.join(", ")}]`;
}

function showMember(ordinal: number, { layout, name }: EnumType): string {
  const member = layout.member(ordinal);
  if (member.kind === "anonymous") return `{"e":${JSON.stringify(name)}, "i":${ordinal}}`;
  if (member.kind === "atom") return `{"e":${JSON.stringify(member.name)}}`;
  return `{ "c" : ${JSON.stringify(member.name)}, "e" : ${showJson(member.argument, member.argumentType)}}`;
}

function showRanges(ends: readonly number[], showEnd: (end: number) => string): string {
  const ranges = pairsOf(ends).map(([min, max]) => min === max ? showEnd(min) : `[${showEnd(min)},${showEnd(max)}]`);
  return `{ "set" : [${ranges.join(",")}]}`;
}
