/**
 * An incremental SAT solver: add clauses, solve under assumptions, and read the ones that failed. It loads nothing of
 * MiniZinc.
 *
 * ```ts
 * import { SatSolver } from "spelter/sat";
 *
 * const solver = new SatSolver();
 * solver.addClause([1, 2]);
 * solver.addClause([-1, 3]);
 * console.log((await solver.solve({ assumptions: [-2] })).model); // [ 1, -2, 3 ]
 * const { status, failed } = await solver.solve({ assumptions: [-2, 4, -3] });
 * console.log(status, failed); // UNSATISFIABLE [ -2, -3 ]
 * ```
 *
 * @module
 */

export { type SatOptions, type SatResult, SatSolver } from "./src/api/sat.ts";
export { type Diagnostic, type DiagnosticKind, type Location, ModelError } from "./src/source/diagnostic.ts";
