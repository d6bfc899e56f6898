// Arrays of two and three dimensions, laid out in aligned rows.

import type { Type } from "../types/type.ts";
import type { ArrayValue } from "../values/value.ts";
import { show } from "./show.ts";
import { justify, widthOf } from "./text.ts";

/** Cuts a list into `count` runs of equal length. */
export function chunks<Item>(items: readonly Item[], count: number): Item[][] {
  const length = items.length / count;
  return Array.from({ length: count }, (_, i) => items.slice(i * length, (i + 1) * length));
}

/** The indices of a dimension, or none if they are the integers from 1, which go without saying. */
export function headersOf(array: ArrayValue, type: Type, dimension: number, quoted: boolean): string[] {
  const first = array.bounds[2 * dimension], index = type.indices[dimension];
  if (first === 1 && !index.enumType) return [];
  return Array.from({ length: array.extent(dimension) }, (_, i) => show(first + i, index, quoted));
}

export function show2d(array: ArrayValue, type: Type, quoted = false): string {
  const rows = chunks(array.items.map((item) => show(item, type.element, quoted)), array.extent(0));
  return showTable(headersOf(array, type, 0, quoted), headersOf(array, type, 1, quoted), rows);
}

/** A two-dimensional literal; either list of headers may be empty. */
export function showTable(rowHeaders: readonly string[], columnHeaders: readonly string[], rows: string[][]): string {
  if (rows.length === 0 || rows[0].length === 0) return "[| |]";
  const widths = rows[0].map((_, j) => widest([columnHeaders[j] ?? "", ...rows.map((row) => row[j])]));
  const aligned = (cells: readonly string[]): string[] => cells.map((cell, j) => justify(widths[j], cell));
  const margin = rowHeaders.length > 0 ? widest(rowHeaders) + ": ".length : 0;
  const lines = rows.map((row, i) => (margin ? justify(margin, `${rowHeaders[i]}: `) : "") + aligned(row).join(", "));
  if (columnHeaders.length > 0) lines.unshift(`${" ".repeat(margin)}${aligned(columnHeaders).join(": ")}: `);
  return `[| ${lines.join("\n | ")}\n |]`;
}

export function show3d(array: ArrayValue, type: Type): string {
  if (array.items.length === 0) return "[| | | |]";
  const cells = array.items.map((item) => show(item, type.element)), width = widest(cells);
  const rows = chunks(cells.map((cell) => justify(width, cell)), array.extent(0) * array.extent(1));
  const planes = chunks(rows.map((row) => row.join(", ")), array.extent(0));
  return `[| ${planes.map((plane) => `| ${plane.join(" |\n     ")} |`).join(",\n\n   ")} |]\n`;
}

/** A one-dimensional literal with an index before each item. */
export function showIndexed(indices: readonly string[], items: readonly string[]): string {
  return `[${items.map((item, i) => `${indices[i]}: ${item}`).join(", ")}]`;
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, widthOf(text)), 0);
}
