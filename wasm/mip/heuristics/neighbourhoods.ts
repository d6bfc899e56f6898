// Smaller problems that are likely to hold a good solution, made by fixing integer columns: RENS (Berthold, 2014), RINS
// (Danna, Rothberg and Le Pape, 2005), and mutation (Rothberg, 2007).

import { randomFraction } from "../../base/random";
import { spend } from "../../base/work";
import { Problem } from "../../lp/problem";
import { Context } from "../context";
import { lowerSide, TOLERANCE, upperSide } from "../sides";

export const enum Neighbourhood {
  /** Each column stays between the whole numbers around its value in the relaxation. */
  Rens,
  /** Columns are fixed where the relaxation agrees with the best solution. */
  Rins,
  /** Columns are fixed at the best solution at random. */
  Mutation,
}

/** A neighbourhood with fewer of the integer columns fixed is hardly easier than the problem. */
const LEAST_FIXED: f64 = 0.3;

/** Makes `smaller` the neighbourhood, fixing each eligible column with probability `rate`. False if it is too large. */
export function buildNeighbourhood(context: Context, kind: Neighbourhood, rate: f64, smaller: Problem): bool {
  const problem = context.problem, rootBound = context.domain.rootBound, point = context.relaxation.point;
  let open: f64 = 0, fixed: f64 = 0;
  smaller.copyFrom(problem);
  for (let column = 0; column < problem.columnCount; column++) {
    if (!problem.isInteger[column]) continue;
    let lower = rootBound[lowerSide(column)], upper = -rootBound[upperSide(column)];
    if (lower < upper) {
      const centre = kind == Neighbourhood.Rens ? point[column] : context.incumbent.guide[column];
      const isEligible = kind != Neighbourhood.Rins || abs(centre - point[column]) <= TOLERANCE;
      if (isEligible && centre >= lower && centre <= upper && randomFraction() < rate) {
        lower = floor(centre + TOLERANCE);
        upper = ceil(centre - TOLERANCE);
      }
      open++;
      fixed += f64(lower == upper);
    }
    smaller.lower[column] = lower;
    smaller.upper[column] = upper;
  }
  spend(8 * problem.columnCount);
  return fixed >= LEAST_FIXED * open && fixed < open;
}
