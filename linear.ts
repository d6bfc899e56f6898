/**
 * Solves linear and mixed-integer programs, from MPS or LP text or from sparse arrays. It loads nothing of MiniZinc.
 *
 * ```ts
 * import { solveLinear } from "spelter/linear";
 *
 * const { status, objective, values, columnNames } = await solveLinear(`
 *   Maximize
 *     3 x + 2 y
 *   Subject To
 *     2 x + 2 y <= 9
 *     3 x + y <= 11
 *   General
 *     x y
 *   End
 * `);
 * console.log(status, objective); // OPTIMAL 11
 * console.log(columnNames, [...values!]); // [ "x", "y" ] [ 3, 1 ]
 * ```
 *
 * @module
 */

export { solveLinear } from "./src/api/linear.ts";
export type { LinearOptions, LinearProgram, LinearResult, LinearStatus } from "./src/api/linear_types.ts";
export { type Diagnostic, type DiagnosticKind, type Location, ModelError } from "./src/source/diagnostic.ts";
