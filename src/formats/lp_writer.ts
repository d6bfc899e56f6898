// Writes the CPLEX LP format.

import type { LinearProblem } from "../encode/linear_problem.ts";
import { type Exported, numberText, prepareExport, writeLines } from "./linear_export.ts";
import { isKeyword } from "./lp_tokens.ts";

/** A line is broken once it is this long. */
const LINE_LENGTH = 80;

export function writeLp(problem: LinearProblem, write: (text: string) => void): void {
  // A name such as `e5` could be taken for an exponent.
  const isName = (name: string): boolean => /^(?!e\d*$|e\d)[a-z_][\w.(),#]{0,99}$/i.test(name) && !isKeyword(name);
  writeLines(linesOf(prepareExport(problem, isName, () => false)), write);
}

function* linesOf(problem: Exported): Generator<string> {
  const { columnNames, rowStart, rowLower, rowUpper } = problem;
  yield problem.maximise ? "Maximize" : "Minimize";
  // Every column is named here, so that a reader numbers them in our order.
  yield* wrap([`${problem.objectiveName}:`, ...columnNames.map((name, j) => termText(problem.cost[j], name))]);
  yield "Subject To";
  for (const [row, name] of problem.rowNames.entries()) {
    const words = [`${name}:`], lower = rowLower[row], upper = rowUpper[row];
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      words.push(termText(problem.coefficient[k], columnNames[problem.column[k]]));
    }
    if (words.length === 1) words.push(termText(0, columnNames[0]));
    words.push(
      lower === upper
        ? `= ${numberText(lower)}`
        : lower > -Infinity
        ? `>= ${numberText(lower)}`
        : `<= ${numberText(upper)}`,
    );
    yield* wrap(words);
  }
  yield "Bounds";
  for (const [j, name] of columnNames.entries()) {
    if (problem.lower[j] !== 0 || problem.upper[j] < Infinity) {
      yield ` ${boundText(name, problem.lower[j], problem.upper[j])}`;
    }
  }
  const integers = columnNames.filter((_, j) => problem.isInteger[j]);
  if (integers.length > 0) yield "General", yield* wrap(integers);
  yield "End";
}

function termText(coefficient: number, name: string): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? "-" : "+"} ${size === 1 ? "" : `${numberText(size)} `}${name}`;
}

function boundText(name: string, lower: number, upper: number): string {
  if (lower === upper) return `${name} = ${numberText(lower)}`;
  if (upper === Infinity) return lower === -Infinity ? `${name} free` : `${name} >= ${numberText(lower)}`;
  return `${lower === -Infinity ? "-inf" : numberText(lower)} <= ${name} <= ${numberText(upper)}`;
}

function* wrap(words: readonly string[]): Generator<string> {
  let line = "";
  for (const word of words) {
    if (line.length > LINE_LENGTH) yield line, line = "  ";
    line += ` ${word}`;
  }
  yield line;
}
