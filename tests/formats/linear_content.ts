// Views of what the MPS and LP readers return, for comparing.

import { ModelError } from "../../src/source/diagnostic.ts";
import { assert } from "../assert.ts";

/** Columns as `[cost, lower, upper, isInteger]` and rows as `[lower, entries, upper]`, all by name. */
export function contentOf(problem) {
  const { maximise, offset, columnNames, rowNames, rowStart } = problem;
  const entriesOf = (row) =>
    [...problem.column.subarray(rowStart[row], rowStart[row + 1])]
      .map((column, k) => [columnNames[column], problem.coefficient[rowStart[row] + k]]);
  const columns = columnNames.map((
    name,
    j,
  ) => [name, [problem.cost[j], problem.lower[j], problem.upper[j], problem.isInteger[j]]]);
  const rows = rowNames.map((
    name,
    i,
  ) => [name, [problem.rowLower[i], Object.fromEntries(entriesOf(i)), problem.rowUpper[i]]]);
  return { maximise, offset, columns: Object.fromEntries(columns), rows: Object.fromEntries(rows) };
}

export function assertFault(read, text, line, cause) {
  assert.throws(() => read(text), (error) => {
    assert.ok(error instanceof ModelError, error.stack);
    assert.match(error.diagnostics[0].message, cause);
    assert.equal(error.diagnostics[0].location.line, line, error.message);
    return true;
  });
}
