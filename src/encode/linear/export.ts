// A flat model as a mixed-integer problem for other solvers.

import type { FlatModel } from "../../flat/model.ts";
import { refTo } from "../../flat/ref.ts";
import { fail } from "../../source/diagnostic.ts";
import type { LinearProblem } from "../linear_problem.ts";
import { namesOf, refuseUnbounded, toProblem } from "./big_m.ts";
import { linearise } from "./mod.ts";
import { expandProducts, integerFactor } from "./products.ts";

/** Output variables keep their names, as `x(1,2)`: the LP format has no square brackets. */
export function exportLinear(flat: FlatModel): LinearProblem {
  const linearised = linearise(flat), { model, program } = linearised;
  const curve = program.curves.find((curve) => integerFactor(program, curve) === undefined);
  if (curve) fail("unsupported", model.spans[curve.span], "this constraint on floats has no linear form");
  expandProducts(program);
  refuseUnbounded(linearised);
  const problem = toProblem(linearised), names = namesOf(model, "()");
  problem.cost.forEach((_, column) => problem.columnNames.push(names.get(refTo(column)) ?? `_${column}`));
  return problem.build();
}
