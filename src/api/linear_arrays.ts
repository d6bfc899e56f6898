// Checks a linear program that a caller gives as arrays, and copies it.

import { type LinearProblem, ProblemBuilder } from "../encode/linear_problem.ts";
import { asBound } from "../formats/linear_columns.ts";
import { fail } from "../source/diagnostic.ts";
import { describe } from "./data.ts";
import type { LinearProgram } from "./linear_types.ts";
import { type Rule, validate } from "./validate.ts";

export const LIST: Rule = [
  "an array",
  (value) => Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value),
];
export const NUMBER: Rule = ["a number", (value) => typeof value === "number" && !Number.isNaN(value)];
const FINITE: Rule = ["a finite number", Number.isFinite];
const FLAG: Rule = ["true, false, 1 or 0", (value) => value === true || value === false || value === 1 || value === 0];

const FIELD_RULES: Record<keyof LinearProgram, Rule> = {
  goal: ['"minimize" or "maximize"', (value) => value === "minimize" || value === "maximize"],
  cost: LIST,
  offset: FINITE,
  lower: LIST,
  upper: LIST,
  integer: LIST,
  rowStart: LIST,
  column: LIST,
  coefficient: LIST,
  rowLower: LIST,
  rowUpper: LIST,
};

export function problemFromArrays(program: LinearProgram): LinearProblem {
  validate(program, FIELD_RULES);
  for (const name of ["cost", "rowStart", "column", "coefficient"] as const) {
    if (program[name] === undefined) fail("usage", undefined, `the program needs \`${name}\``);
  }
  const { cost, lower, upper, integer, rowStart, column, coefficient, rowLower, rowUpper } = program;
  checkShape(program);
  const builder = new ProblemBuilder();
  builder.maximise = program.goal === "maximize";
  builder.offset = program.offset ?? 0;
  for (let j = 0; j < cost.length; j++) {
    builder.addColumn(asBound(lower?.[j] ?? 0), asBound(upper?.[j] ?? Infinity), Boolean(integer?.[j]), cost[j]);
  }
  for (let row = 0; row + 1 < rowStart.length; row++) {
    builder.addRow(asBound(rowLower?.[row] ?? -Infinity), asBound(rowUpper?.[row] ?? Infinity));
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) builder.addEntry(row, column[k], coefficient[k]);
  }
  return builder.build();
}

function checkShape(
  { cost, lower, upper, integer, rowStart, column, coefficient, rowLower, rowUpper }: LinearProgram,
): void {
  const rowCount = rowStart.length - 1,
    isIndex = (value: unknown): boolean => Number.isInteger(value) && value as number >= 0;
  checkList("cost", cost, cost.length, FINITE);
  checkList("lower", lower, cost.length, NUMBER);
  checkList("upper", upper, cost.length, NUMBER);
  checkList("integer", integer, cost.length, FLAG);
  checkList("rowStart", rowStart, rowStart.length, ["a whole number", isIndex]);
  const rises = Array.from(rowStart).every((start, row) => row === 0 || start >= rowStart[row - 1]);
  if (rowStart[0] !== 0 || !rises || rowStart[rowCount] !== column.length) {
    fail("usage", undefined, `\`rowStart\` must rise from 0 to the number of entries, ${column.length}`);
  }
  const isColumn = (value: unknown): boolean => isIndex(value) && value as number < cost.length;
  checkList("column", column, column.length, [`a column's number, below ${cost.length}`, isColumn]);
  checkList("coefficient", coefficient, column.length, FINITE);
  checkList("rowLower", rowLower, rowCount, NUMBER);
  checkList("rowUpper", rowUpper, rowCount, NUMBER);
}

export function checkList(
  name: string,
  list: ArrayLike<unknown> | undefined,
  length: number,
  [expected, accepts]: Rule,
): void {
  if (list === undefined) return;
  if (list.length !== length) {
    fail("usage", undefined, `\`${name}\` must have a length of ${length}, not ${list.length}`);
  }
  for (let i = 0; i < length; i++) {
    if (!accepts(list[i])) fail("usage", undefined, `\`${name}[${i}]\` must be ${expected}, not ${describe(list[i])}`);
  }
}
