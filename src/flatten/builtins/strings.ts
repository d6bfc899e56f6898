// The builtins that print values and work on strings.

import { chunks, show2d, show3d, showIndexed, showTable } from "../../print/grid.ts";
import { showJson } from "../../print/json.ts";
import { showFixed } from "../../print/number.ts";
import { pairsOf, show, showIndexRanges } from "../../print/show.ts";
import { justify, truncate } from "../../print/text.ts";
import type { Type } from "../../types/type.ts";
import { evaluationError } from "../../values/fault.ts";
import { isMetered, willAllocate } from "../../values/meter.ts";
import { ArrayValue, type Value } from "../../values/value.ts";
import type { Builtin } from "../builtin.ts";

/** The decimals that `format` gives a float when it has a width and no precision. */
const FULL_PRECISION = 17;
/** A width or precision beyond this is a mistake, and would only exhaust memory. */
const LARGEST_SIZE = 100_000;

export const STRING_BUILTINS: Record<string, Builtin> = {
  show: printer((value, type) => show(value, type)),
  showDzn: printer((value, type) => show(value, type, true)),
  showJSON: printer(showJson),
  show2d: printer((value, type) => show2d(value as ArrayValue, type)),
  show3d: printer((value, type) => show3d(value as ArrayValue, type)),
  show_index_sets: printer((value, type) => showIndexSets(value as ArrayValue, type)),
  show_int: printer((value, type, [width]) => justify(size(width), show(value, type))),
  show_float: printer(format),
  format: printer(format),

  format_justify_string: () => (width, ...rest) => {
    const text = rest.at(-1) as string;
    return justify(size(width), rest.length > 1 ? truncate(precision(rest[0]), text) : text);
  },
  show_indexed: () => (indices, items) => {
    requireOneEach(texts(indices), texts(items).length, "indices");
    return showIndexed(texts(indices), texts(items));
  },
  show2d_indexed: () => (rowHeaders, columnHeaders, cells) => {
    const table = cells as ArrayValue, headers = [texts(rowHeaders), texts(columnHeaders)];
    headers.forEach((given, dimension) =>
      given.length > 0 && requireOneEach(given, table.extent(dimension), "headers")
    );
    return showTable(headers[0], headers[1], chunks(texts(table), table.extent(0)));
  },

  concat: () => (parts) => join(texts(parts), ""),
  join: () => (separator, parts) => join(texts(parts), separator as string),
  string_length: () => (text) => [...text as string].length,
  string_split: () => (text, separator) =>
    ArrayValue.list(separator === "" ? [...text as string] : (text as string).split(separator as string)),
  json_array: () => (items) => `[${texts(items).join(",")}]`,
  json_object: () => (table) => {
    const entries = chunks(texts(table), (table as ArrayValue).extent(0));
    return `{${entries.map(([key, value]) => `${JSON.stringify(key)}:${value}`).join(",")}}`;
  },
  file_path: ({ span }) => () => span.source.name,
};

/** A builtin that prints its last argument, taking the value of whatever is fixed in it by now. */
function printer(print: (value: Value, type: Type, settings: Value[]) => string): Builtin {
  return ({ parameters, runtime }) => {
    const type = parameters[parameters.length - 1];
    return (...args) => {
      const value = args.pop()!, fixed = type.hasVar ? runtime.fixed(value, type) : value;
      return print(fixed === undefined ? value : fixed, type, args);
    };
  };
}

/** The precision is a float's decimals, means nothing to an integer, and cuts anything else short. */
function format(value: Value, type: Type, [width, digits]: Value[]): string {
  if (width === undefined) return show(value, type);
  const limit = digits === undefined ? undefined : precision(digits);
  const isNumber = typeof value === "number" || typeof value === "bigint";
  if (isNumber && type.kind === "float") return justify(size(width), showFixed(Number(value), limit ?? FULL_PRECISION));
  const text = show(value, type), isWhole = limit === undefined || (isNumber && !type.enumType);
  return justify(size(width), isWhole ? text : truncate(limit, text));
}

function showIndexSets(array: ArrayValue, type: Type): string {
  const ranges = showIndexRanges(array, type);
  const names = pairsOf(array.bounds).map(([first, last], dimension) => {
    const { enumType } = type.indices[dimension];
    return enumType && first === 1 && last === enumType.layout.size() ? enumType.name : ranges[dimension];
  });
  return `[${names.join(", ")}]`;
}

function join(parts: readonly string[], separator: string): string {
  // The parts may all be one long string.
  if (isMetered()) willAllocate(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return parts.join(separator);
}

function texts(array: Value): readonly string[] {
  return (array as ArrayValue).items as readonly string[];
}

function size(value: Value): number {
  const number = Number(value);
  return Math.abs(number) <= LARGEST_SIZE ? number : evaluationError(`cannot print ${value} characters for one value`);
}

function precision(value: Value): number {
  return size(value) >= 0 ? size(value) : evaluationError(`the precision is ${value}, but cannot be negative`);
}

function requireOneEach(labels: readonly string[], count: number, what: string): void {
  if (labels.length !== count) evaluationError(`expected ${count} ${what}, but there are ${labels.length}`);
}
