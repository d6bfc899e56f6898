// Values on one line, as MiniZinc's `show` prints them.

import { ANN, BOOL, FLOAT, INT, type Type } from "../types/type.ts";
import { IntSet } from "../values/int_set.ts";
import { Annotation, ArrayValue, FloatSet, type ScalarKind, type Value } from "../values/value.ts";
import { showFloat, showInt } from "./number.ts";
import { quoteName, quoteString } from "./text.ts";

/** `quoted` puts quotes around enum members that need them to be read back, which `show` itself leaves out. */
export function show(value: Value, type: Type, quoted = false): string {
  switch (typeof value) {
    case "boolean":
    case "bigint":
      return String(value);
    case "string":
      return quoteString(value);
    case "number":
      return showNumber(value, type, quoted);
  }
  if (value === null) return "<>";
  if (value instanceof IntSet) return showSet(value, type.element, quoted);
  if (value instanceof FloatSet) return showFloatSet(value);
  if (value instanceof ArrayValue) return `[${value.items.map((item) => show(item, type.element, quoted)).join(", ")}]`;
  if (value instanceof Annotation) return showAnnotation(value);
  if (Array.isArray(value)) return showFields(value, type, quoted);
  return "_"; // A variable that is not fixed, as in a `trace` while compiling.
}

/** The pairs of ends in a list that alternates lower and upper ones. */
export function pairsOf(ends: readonly number[]): [number, number][] {
  return Array.from({ length: ends.length >> 1 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]);
}

/** Each dimension's `first..last`. */
export function showIndexRanges(array: ArrayValue, type: Type, quoted = false): string[] {
  return pairsOf(array.bounds).map(([first, last], dimension) => {
    const index = first > last ? INT : type.indices[dimension];
    return `${show(first, index, quoted)}..${show(last, index, quoted)}`;
  });
}

function showNumber(value: number, { kind, enumType }: Type, quoted: boolean): string {
  if (kind === "float") return showFloat(value);
  if (kind === "bool") return String(value === 1);
  if (!enumType) return showInt(value);
  const member = enumType.layout.member(value);
  if (member.kind === "anonymous") return `to_enum(${quoteName(enumType.name)},${value})`;
  const name = quoted ? quoteName(member.name) : member.name;
  return member.kind === "atom" ? name : `${name}(${show(member.argument, member.argumentType, quoted)})`;
}

function showSet(set: IntSet, element: Type, quoted: boolean): string {
  const listed = (part: IntSet, separator: string): string =>
    `{${part.values().map((member) => show(member, element, quoted)).join(separator)}}`;
  if (set.isEmpty) return "{}";
  if (element.enumType) return listed(set, ", ");
  if (element.kind === "bool") return listed(set, ",");
  if (set.isRange) return `${showInt(set.min)}..${showInt(set.max)}`;
  const { ranges } = set, below = set.min === -Infinity ? 2 : 0, above = set.max === Infinity ? 2 : 0;
  const parts = [
    ranges.slice(0, below),
    ranges.slice(below, ranges.length - above),
    ranges.slice(ranges.length - above),
  ];
  return parts
    .map((ends, i) => ends.length === 0 ? "" : i === 1 ? listed(new IntSet(ends), ",") : ends.map(showInt).join(".."))
    .filter((part) => part !== "")
    .join(" union ");
}

function showFloatSet({ ranges }: FloatSet): string {
  const intervals = pairsOf(ranges);
  if (intervals.length !== 1 && intervals.every(([lower, upper]) => lower === upper)) {
    return `{${intervals.map(([point]) => showFloat(point)).join(",")}}`;
  }
  return intervals.map((ends) => ends.map(showFloat).join("..")).join(" union ");
}

function showFields(fields: readonly Value[], { kind, names, parts }: Type, quoted: boolean): string {
  const shown = fields.map((field, i) => show(field, parts[i], quoted));
  if (kind === "record") return `(${shown.map((field, i) => `${quoteName(names[i])}: ${field}`).join(", ")})`;
  return `(${shown.join(", ")}${fields.length === 1 ? "," : ""})`;
}

function showAnnotation({ name, args, kinds }: Annotation): string {
  return quoteName(name) + (args.length > 0 ? `(${args.map((arg, i) => showArgument(arg, kinds[i])).join(",")})` : "");
}

function showArgument(value: Value, kind: ScalarKind): string {
  if (value instanceof ArrayValue) return `[${value.items.map((item) => showArgument(item, kind)).join(",")}]`;
  if (Array.isArray(value)) return `(${value.map((field) => showArgument(field, "other")).join(",")})`;
  if (value instanceof IntSet) return showSet(value, INT, false);
  return show(value, kind === "float" ? FLOAT : kind === "bool" ? BOOL : ANN);
}
