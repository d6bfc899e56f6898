// The input, the options and the result of `solveLinear`.

/**
 * Optimise `offset + cost·x`, subject to `rowLower ≤ Ax ≤ rowUpper` and `lower ≤ x ≤ upper`. A is given by rows, in
 * compressed sparse form. A bound that does not apply is `Infinity` or `-Infinity`.
 */
export interface LinearProgram {
  /** The default is to minimise. */
  goal?: "minimize" | "maximize";
  /** One for each column. */
  cost: ArrayLike<number>;
  /** The objective's constant. */
  offset?: number;
  /** By column; 0 by default. */
  lower?: ArrayLike<number>;
  /** By column; `Infinity` by default. */
  upper?: ArrayLike<number>;
  /** By column: true or 1 if it must be whole. */
  integer?: ArrayLike<boolean | number>;
  /** Row i has the entries from `rowStart[i]` up to `rowStart[i + 1]`; so there is one more of these than rows. */
  rowStart: ArrayLike<number>;
  /** Each entry's column, from 0. Entries of a row in the same column add up. */
  column: ArrayLike<number>;
  /** Each entry's value. */
  coefficient: ArrayLike<number>;
  /** By row; `-Infinity` by default. */
  rowLower?: ArrayLike<number>;
  /** By row; `Infinity` by default. */
  rowUpper?: ArrayLike<number>;
}

/** How to solve a linear or mixed-integer program. */
export interface LinearOptions {
  /** Milliseconds for the whole run. */
  timeLimit?: number;
  /** Units of work. Unlike time, work is the same on each run. */
  workLimit?: number;
  /** Roughly the bytes that the solver may take. Exceeding it is an error. */
  memoryLimit?: number;
  /** Stops, with the status `FEASIBLE`, once the result's `gap` is at most this. The default is 0. */
  gap?: number;
  /** Values of integer columns, by number or by name, to complete to a first solution. NaN leaves one open. */
  start?: ArrayLike<number> | Readonly<Record<string, number>>;
  /** Seeds the solver's random choices. The default is 0. */
  seed?: number;
  /** Ends the run as a limit does: with the best solution so far, not with an error. */
  signal?: AbortSignal;
  /** Receives each better solution as it is found. */
  onSolution?: (result: LinearResult) => void;
}

/** `FEASIBLE` and `UNKNOWN` mean that the solver stopped without a proof, with a solution or without. */
export type LinearStatus = "OPTIMAL" | "FEASIBLE" | "INFEASIBLE" | "UNBOUNDED" | "UNKNOWN";

/** What is known about a linear or mixed-integer program. */
export interface LinearResult {
  /** What has been found and proved. */
  status: LinearStatus;
  /** The solution, by column, if the status is `OPTIMAL` or `FEASIBLE`. Integer columns are exactly whole. */
  values?: Float64Array;
  /** The solution's objective. */
  objective?: number;
  /** No solution has a better objective than this. */
  bound?: number;
  /** The distance from `objective` to `bound`, as a share of the larger of them. */
  gap?: number;
  /** For the optimum of a program with no integer column: by row, the objective's rate of change with its side. */
  duals?: Float64Array;
  /** Likewise by column: the objective's rate of change with its bound. */
  reducedCosts?: Float64Array;
  /** The columns' names, if the program was text. */
  columnNames?: readonly string[];
  /** The rows' names, if the program was text. */
  rowNames?: readonly string[];
  /** The solver's counters. */
  statistics: Record<string, number>;
}
