// Recasts a problem in the part of MPS and LP that all solvers read alike.

import { type LinearProblem, ProblemBuilder } from "../encode/linear_problem.ts";

export interface Exported extends LinearProblem {
  readonly objectiveName: string;
}

/**
 * The same problem, where everything has a name of its own that `isName` accepts. Integer bounds are whole, the
 * objective's constant is a fixed column, and there are no free rows. A range that `allowsRange` refuses is two rows.
 */
export function prepareExport(
  problem: LinearProblem,
  isName: (name: string) => boolean,
  allowsRange: (lower: number, upper: number) => boolean,
): Exported {
  const builder = new ProblemBuilder(), { rowStart, rowLower, rowUpper } = problem;
  const columnName = namer(problem.columnNames, isName), rowName = namer(problem.rowNames, isName);
  builder.maximise = problem.maximise;
  problem.cost.forEach((cost, j) => {
    const isInteger = problem.isInteger[j] === 1, lower = problem.lower[j], upper = problem.upper[j];
    builder.addColumn(isInteger ? Math.ceil(lower) : lower, isInteger ? Math.floor(upper) : upper, isInteger, cost);
    builder.columnNames.push(columnName(problem.columnNames[j], `C${j + 1}`));
  });
  // Some readers refuse a problem with no column, or with no row.
  if (problem.offset !== 0 || problem.cost.length === 0) {
    builder.addColumn(1, 1, false, problem.offset);
    builder.columnNames.push(columnName(undefined, "constant"));
  }
  const addRow = (row: number, lower: number, upper: number): void => {
    const copy = builder.addRow(lower, upper);
    builder.rowNames.push(rowName(problem.rowNames[row], `R${copy + 1}`));
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      builder.addEntry(copy, problem.column[k], problem.coefficient[k]);
    }
  };
  rowLower.forEach((lower, row) => {
    const upper = rowUpper[row], isRange = Number.isFinite(upper - lower) && lower !== upper;
    if (isRange && !allowsRange(lower, upper)) addRow(row, lower, Infinity), addRow(row, -Infinity, upper);
    else if (lower > -Infinity || upper < Infinity) addRow(row, lower, upper);
  });
  if (builder.rowLower.length === 0) addRow(rowLower.length, 0, Infinity);
  return { ...builder.build(), objectiveName: rowName(undefined, "cost") };
}

/** Gives out each name once: the wanted one if it will do, or else the fallback, made unlike all of `reserved`. */
function namer(
  reserved: readonly string[],
  isName: (name: string) => boolean,
): (wanted: string | undefined, fallback: string) => string {
  const taken = new Set(reserved), given = new Set<string>();
  return (wanted, fallback) => {
    if (wanted !== undefined && isName(wanted) && !given.has(wanted)) return given.add(wanted), wanted;
    const mended = wanted?.replace(/\W/g, "_"),
      base = mended && isName(`${mended}_${taken.size}`) && isName(mended) ? mended : fallback;
    const name = taken.has(base) ? unusedName(taken, base) : base;
    taken.add(name);
    return name;
  };
}

function unusedName(taken: Set<string>, base: string): string {
  let suffix = taken.size;
  while (taken.has(`${base}_${suffix}`)) suffix++;
  return `${base}_${suffix}`;
}

/** The shortest text that reads back as the same number. */
export function numberText(value: number): string {
  return Number.isFinite(value) ? String(value) : value > 0 ? "1e30" : "-1e30";
}

/** Hands lines to `write` in large pieces. */
export function writeLines(lines: Iterable<string>, write: (text: string) => void): void {
  let piece = "";
  for (const line of lines) {
    piece += `${line}\n`;
    if (piece.length > 1 << 16) write(piece), piece = "";
  }
  write(piece);
}
