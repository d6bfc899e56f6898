// Writes free MPS. Readers disagree on `OBJSENSE`, so a maximum is written as the minimum of the negated objective.

import type { LinearProblem } from "../encode/linear_problem.ts";
import { type Exported, numberText, prepareExport, writeLines } from "./linear_export.ts";

export function writeMps(problem: LinearProblem, write: (text: string) => void): void {
  const isName = (name: string): boolean => /^(?![$*'+\-])[!-~]{1,100}$/.test(name);
  writeLines(
    linesOf(prepareExport(problem, isName, (lower, upper) => lower < upper && lower + (upper - lower) === upper)),
    write,
  );
}

function* linesOf(problem: Exported): Generator<string> {
  const { rowLower, rowUpper, rowNames } = problem;
  if (problem.maximise) yield "* The objective is negated: the maximum sought is minus this file's minimum.";
  yield "NAME          PROBLEM FREE";
  yield "ROWS";
  yield ` N  ${problem.objectiveName}`;
  for (const [row, name] of rowNames.entries()) {
    yield ` ${rowLower[row] === rowUpper[row] ? "E" : rowLower[row] > -Infinity ? "G" : "L"}  ${name}`;
  }
  yield "COLUMNS";
  yield* columnLines(problem);
  yield "RHS";
  for (const [row, name] of rowNames.entries()) {
    const side = rowLower[row] > -Infinity ? rowLower[row] : rowUpper[row];
    if (side !== 0) yield dataLine("", "RHS", name, side);
  }
  const ranges = rowUpper.map((upper, row) => upper - rowLower[row]),
    isRange = (range: number): boolean => range > 0 && range < Infinity;
  if (ranges.some(isRange)) yield "RANGES";
  for (const [row, range] of ranges.entries()) if (isRange(range)) yield dataLine("", "RANGE", rowNames[row], range);
  yield "BOUNDS";
  for (let column = 0; column < problem.cost.length; column++) yield* boundLines(problem, column);
  yield "ENDATA";
}

function dataLine(type: string, first: string, second: string, value?: number): string {
  return ` ${type.padEnd(2)} ${first.padEnd(8)}  ${second.padEnd(8)}  ${value === undefined ? "" : numberText(value)}`
    .trimEnd();
}

function* columnLines(problem: Exported): Generator<string> {
  const { rowStart, column, coefficient, isInteger } = problem;
  // Each column's entries are chained, in the order of their rows.
  const first = new Int32Array(isInteger.length).fill(-1), next = new Int32Array(column.length), rowOf = next.slice();
  for (let k = column.length - 1, row = rowStart.length - 1; k >= 0; k--) {
    while (k < rowStart[row]) row--;
    rowOf[k] = row;
    next[k] = first[column[k]];
    first[column[k]] = k;
  }
  for (const [j, name] of problem.columnNames.entries()) {
    const cost = problem.maximise ? -problem.cost[j] : problem.cost[j];
    if (isInteger[j] && !isInteger[j - 1]) yield "    MARKER    'MARKER'                 'INTORG'";
    if (cost !== 0 || first[j] < 0) yield dataLine("", name, problem.objectiveName, cost);
    for (let k = first[j]; k >= 0; k = next[k]) yield dataLine("", name, problem.rowNames[rowOf[k]], coefficient[k]);
    if (isInteger[j] && !isInteger[j + 1]) yield "    MARKER    'MARKER'                 'INTEND'";
  }
}

/** Readers differ on the defaults beside a negative upper bound and for an integer column, so those are spelt out. */
function* boundLines(problem: Exported, column: number): Generator<string> {
  const lower = problem.lower[column], upper = problem.upper[column];
  const line = (type: string, value?: number): string => dataLine(type, "BOUND", problem.columnNames[column], value);
  if (lower === upper) return yield line("FX", lower);
  if (lower === -Infinity && upper === Infinity) return yield line("FR");
  if (lower === -Infinity) yield line("MI");
  else if (lower !== 0 || upper < 0) yield line("LO", lower);
  if (upper < Infinity) yield line("UP", upper);
  else if (problem.isInteger[column]) yield line("PL");
}
