// Lowers literals of sets, arrays, tuples and records.

import type { Core } from "../core/expression.ts";
import type { Span } from "../source/source.ts";
import type { ExpressionOf, Named } from "../syntax/tree.ts";
import { isNumeric } from "../types/subtype.ts";
import { arrayOf, INT, recordOf, setOf, tupleOf, type Type } from "../types/type.ts";
import { callLibrary } from "./call.ts";
import { typeError } from "./checker.ts";
import { coerce, expectType } from "./coerce.ts";
import { commonType, lower } from "./expression.ts";
import type { Scope } from "./scope.ts";

export function lowerSet(scope: Scope, node: ExpressionOf<"set">): Core {
  const array = list(node.elements.map((element) => lower(scope, element)), node), { element } = array.type;
  requireSetElement(element, node);
  if (element.isVar || element.isOpt) return callLibrary(scope, "array2set", [array], node);
  return { kind: "set", elements: array.elements, type: setOf(element), span: node };
}

export function requireSetElement(element: Type, span: Span): void {
  if (!isNumeric(element) || (element.isVar && element.kind === "float")) {
    typeError(span, `a set cannot hold \`${element}\``, {
      notes: ["sets hold integers, enums, Booleans or fixed floats"],
    });
  }
}

export function list(parts: Core[], span: Span): Core & { kind: "array" } {
  const element = commonType(parts, "the elements of an array");
  if (hasOptionalVarSet(element)) typeError(span, "a `var` set cannot be optional");
  // A `_` learns its type here, or from whatever the array is coerced to.
  const elements = parts.map((part) => coerce(part, element));
  return { kind: "array", extents: [parts.length], elements, keys: [], type: arrayOf(element), span };
}

export function lowerArray(scope: Scope, node: ExpressionOf<"array">): Core {
  const array = list(node.elements.map((element) => lower(scope, element)), node);
  const keys = node.keys.map((written) => written?.map((key) => expectType(scope, lower(scope, key), INT, "an index")));
  const indices = node.extents.map((_, i) => keys[i] ? commonType(keys[i], "the indices of an array") : INT);
  return { ...array, extents: node.extents, keys, type: arrayOf(array.type.element, indices) };
}

export function lowerKeyedArray(scope: Scope, node: ExpressionOf<"keyedArray">): Core {
  const pairs = node.keys.map((key, i) => tuple([lower(scope, key), lower(scope, node.elements[i])], key));
  return keyed(list(pairs, node));
}

export function keyed(pairs: Core): Core {
  const [key, element] = pairs.type.element.parts, indices = key.kind === "tuple" ? key.parts : [key];
  if (indices.some((index) => index.kind !== "int" || index.isVar || index.isOpt)) {
    typeError(pairs.span, `an index must be a fixed integer or a tuple of them, but is \`${key}\``);
  }
  return { kind: "keyed", pairs, type: arrayOf(element, indices), span: pairs.span };
}

export function tuple(fields: Core[], span: Span): Core {
  return { kind: "tuple", fields, type: tupleOf(fields.map((field) => field.type)), span };
}

export function lowerRecord(scope: Scope, node: ExpressionOf<"record">): Core {
  return record(node.fields.map((field) => ({ ...field, value: lower(scope, field.value) })), node);
}

export function record(named: Named<Core>[], span: Span): Core {
  const sorted = sortFields(named), fields = sorted.map(({ value }) => value);
  return {
    kind: "tuple",
    fields,
    type: recordOf(sorted.map(({ name }) => name), fields.map(({ type }) => type)),
    span,
  };
}

export function sortFields<T>(fields: readonly Named<T>[]): Named<T>[] {
  const sorted = fields.toSorted((a, b) => a.name < b.name ? -1 : a.name > b.name ? 1 : 0);
  const repeated = sorted.find((field, i) => field.name === sorted[i - 1]?.name);
  return repeated ? typeError(repeated, `the record has two fields named \`${repeated.name}\``) : sorted;
}

function hasOptionalVarSet(type: Type): boolean {
  return (type.kind === "set" && type.isVar && type.isOpt) || type.parts.some(hasOptionalVarSet);
}
