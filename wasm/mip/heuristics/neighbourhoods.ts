// Smaller problems that are likely to hold a good solution, made by fixing integer columns: RENS (Berthold, 2014), RINS
// (Danna, Rothberg and Le Pape, 2005), and mutation (Rothberg, 2007).

import { randomFraction } from "../../base/random";
import { spend } from "../../base/work";
import { clamp } from "../../lp/numbers";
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

@unmanaged export class Neighbourhoods {
  kind: Neighbourhood = Neighbourhood.Rens;
  /** The share of the columns that a mutation fixes. */
  private mutationRate: f64 = 0.8;

  constructor(private context: Context) {}

  /** Makes `smaller` the neighbourhood. False if it is too large, or a single point. */
  build(smaller: Problem): bool {
    const problem = this.context.problem, rootBound = this.context.domain.rootBound;
    let open: f64 = 0, fixed: f64 = 0;
    smaller.copyFrom(problem);
    for (let column = 0; column < problem.columnCount; column++) {
      if (!problem.isInteger[column]) continue;
      const lower = rootBound[lowerSide(column)], upper = -rootBound[upperSide(column)];
      const centre = this.centreOf(column), isNarrowed = centre >= lower && centre <= upper;
      smaller.lower[column] = isNarrowed ? floor(centre + TOLERANCE) : lower;
      smaller.upper[column] = isNarrowed ? ceil(centre - TOLERANCE) : upper;
      open += f64(lower < upper);
      fixed += f64(lower < upper && smaller.lower[column] == smaller.upper[column]);
    }
    spend(8 * problem.columnCount);
    return fixed >= LEAST_FIXED * open && fixed < open;
  }

  /** The value that a column is to stay next to, or NaN. */
  private centreOf(column: i32): f64 {
    const relaxed = this.context.relaxation.point[column];
    if (this.kind == Neighbourhood.Rens) return relaxed;
    const best = this.context.incumbent.guide[column];
    const isFixed = this.kind == Neighbourhood.Rins
      ? abs(best - relaxed) <= TOLERANCE
      : randomFraction() < this.mutationRate;
    return isFixed ? best : NaN;
  }

  /** The next mutation is larger if this one was searched to its end, and otherwise smaller. */
  adapt(wasSolved: bool): void {
    if (this.kind != Neighbourhood.Mutation) return;
    this.mutationRate = clamp(this.mutationRate + (wasSolved ? -0.05 : 0.05), 0.4, 0.95);
  }
}
