// Least and greatest values, and sorting. Every sort is stable, and a tie for an extreme goes to the first.

import { maximum, minimum } from "../../flat/arithmetic.ts";
import { evaluationError, undefinedResult } from "../../values/fault.ts";
import type { IntSet } from "../../values/int_set.ts";
import { compareFixed as compare, compareLists } from "../../values/order.ts";
import { ArrayValue, type FloatSet, type Value } from "../../values/value.ts";
import type { Builtin, CallSite } from "../builtin.ts";
import { type Call, plain, typed } from "./arguments.ts";

/** Multiplies an order, so that the wanted extreme is always the greatest. */
type Direction = typeof LEAST | typeof GREATEST;
const LEAST = -1;
const GREATEST = 1;

function hasNoExtreme(direction: Direction, what: string): never {
  return undefinedResult(`an empty ${what} has no ${direction === LEAST ? "minimum" : "maximum"}`);
}

function positionOfExtreme(items: readonly Value[], direction: Direction): number {
  if (items.length === 0) hasNoExtreme(direction, "array");
  let best = 0;
  for (let i = 1; i < items.length; i++) if (direction * compare(items[i], items[best]) > 0) best = i;
  return best;
}

function fixedExtreme({ parameters }: CallSite, direction: Direction): Call {
  if (parameters.length === 2) return (a, b) => direction * compare(b, a) > 0 ? b : a;
  if (parameters[0].kind === "set") {
    return typed(({ ranges }: IntSet | FloatSet) => {
      if (ranges.length === 0) hasNoExtreme(direction, "set");
      return ranges[direction === LEAST ? 0 : ranges.length - 1];
    });
  }
  const mayBeAbsent = parameters[0].element.isOpt;
  return typed(({ items }: ArrayValue) => {
    const present = mayBeAbsent ? items.filter((item) => item !== null) : items;
    return present[positionOfExtreme(present, direction)];
  });
}

function variableExtreme({ parameters, result, runtime }: CallSite, direction: Direction): Call {
  const isFloat = result.kind === "float", define = direction === LEAST ? minimum : maximum;
  const extremeOf = (items: readonly Value[]): Value => {
    if (items.every((item) => typeof item !== "object")) return items[positionOfExtreme(items, direction)];
    const refs = items.map((item) => runtime.ref(item, result.kind));
    return runtime.numberValue(define(runtime.builder, refs, isFloat));
  };
  return parameters.length === 2 ? (a, b) => extremeOf([a, b]) : typed((x: ArrayValue) => extremeOf(x.items));
}

function extreme(direction: Direction): Builtin {
  return (site) => site.result.hasVar ? variableExtreme(site, direction) : fixedExtreme(site, direction);
}

function indexOfExtreme(direction: Direction): Builtin {
  return plain(({ bounds, items }: ArrayValue) => bounds[0] + positionOfExtreme(items, direction));
}

/** The positions of `keys`, from that of the least key to that of the greatest. */
function sortedPositions(keys: readonly Value[]): number[] {
  return keys.map((_, position) => position).sort((i, j) => compare(keys[i], keys[j]));
}

function sortBy({ items }: ArrayValue, { items: keys }: ArrayValue): ArrayValue {
  if (items.length !== keys.length) evaluationError(`cannot sort ${items.length} elements by ${keys.length} keys`);
  return ArrayValue.list(sortedPositions(keys).map((position) => items[position]));
}

export const ORDERING_BUILTINS: Record<string, Builtin> = {
  min: extreme(LEAST),
  max: extreme(GREATEST),
  arg_min: indexOfExtreme(LEAST),
  arg_max: indexOfExtreme(GREATEST),
  sort: plain((x: ArrayValue) => ArrayValue.list(x.items.slice().sort((a, b) => compare(a, b)))),
  sort_by: plain(sortBy),
  arg_sort: plain((x: ArrayValue) =>
    ArrayValue.list(sortedPositions(x.items).map((position) => x.bounds[0] + position))
  ),
  lex_less: plain((x: ArrayValue, y: ArrayValue) => compareLists(x.items, y.items) < 0),
  lex_lesseq: plain((x: ArrayValue, y: ArrayValue) => compareLists(x.items, y.items) <= 0),
};
