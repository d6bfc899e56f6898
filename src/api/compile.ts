// Compiling without solving.

import { writeFlatZinc } from "../formats/flatzinc_writer.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { instantiate, limitsOf } from "./instance.ts";
import { explainExhaustion } from "./limits.ts";
import type { Model } from "./model.ts";
import { findSolver } from "./solvers.ts";
import type { CompiledModel, CompileOptions, Values } from "./types.ts";
import { validate } from "./validate.ts";

/**
 * Compiles a model with its data. Unless `solver` is given, each global constraint is decomposed, so that any FlatZinc
 * solver can read the result.
 *
 * ```ts
 * import { compile } from "spelter";
 *
 * const model = "int: n; var 1..n: x; var 1..n: y; constraint 2 * x + 3 * y = 17;";
 * console.log(compile(model, { data: { n: 9 } }).toFlatZinc().includes("int_lin_eq")); // true
 * ```
 *
 * @throws {ModelError} If the model, the data or the options have a fault, or a limit is reached.
 */
export function compile<Data extends object = Values>(
  model: string | Model,
  options: CompileOptions<Data> = {},
): CompiledModel {
  validate(options);
  const warnings: Diagnostic[] = [], library = options.solver && findSolver(options.solver).library;
  try {
    const { flat } = instantiate(model, options, library, limitsOf(options), warnings);
    const toFlatZinc = (): string => {
      const chunks: string[] = [];
      writeFlatZinc(flat, (chunk) => chunks.push(chunk));
      return chunks.join("");
    };
    return { warnings, toFlatZinc };
  } catch (error) {
    throw explainExhaustion(error);
  }
}
