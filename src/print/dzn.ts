// Values as the right-hand side of an assignment in a data file.

import type { Type } from "../types/type.ts";
import { ArrayValue, type Value } from "../values/value.ts";
import { headersOf, show2d, showIndexed } from "./grid.ts";
import { show, showIndexRanges } from "./show.ts";

/** An array keeps its index sets, and a table starts on a line of its own. */
export function showDzn(value: Value, type: Type): string {
  if (!(value instanceof ArrayValue) || value.items.length === 0) return show(value, type, true);
  if (value.dimensions === 2) return `\n${show2d(value, type, true)}`;
  if (value.dimensions > 2) return showArrayCall(value, type);
  const indices = headersOf(value, type, 0, true);
  if (indices.length === 0) return show(value, type, true);
  return showIndexed(indices, value.items.map((item) => show(item, type.element, true)));
}

/** An array as a call of `array1d`, `array2d` and so on, the only form that FlatZinc's output has. */
export function showArrayCall(array: ArrayValue, type: Type): string {
  const indexSets = showIndexRanges(array, type, true).map((range, i) => array.extent(i) > 0 ? range : "{}");
  return `array${array.dimensions}d(${indexSets.join(", ")}, ${show(array, type, true)})`;
}
