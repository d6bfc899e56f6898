// Chooses the combinations of rows that rounding and cover cuts are tried on: rows of the tableau, which give Gomory's
// cuts, and paths of tight rows that cancel continuous columns far from their bounds (Marchand and Wolsey, 2001).

import { randomFraction } from "../../base/random";
import { Vector } from "../../base/vector";
import { spend, workDone } from "../../base/work";
import { larger, smaller } from "../../lp/numbers";
import { Ranking } from "../../lp/ranking";
import { SparseMatrix } from "../../lp/sparse_matrix";
import { Context } from "../context";
import { lowerSide, upperSide } from "../sides";
import { Cover } from "./cover";
import { Knapsack } from "./knapsack";
import { MixedIntegerRounding } from "./mixed_integer_rounding";
import { CutPool } from "./pool";
import { VariableBounds } from "./variable_bounds";

const LONGEST_PATH = 6;
const MOST_TABLEAU_ROWS = 200;
/** A tableau row whose multipliers differ by more than this factor is not accurate enough. */
const WIDEST_MULTIPLIERS: f64 = 1e6;

@unmanaged export class Aggregation {
  private knapsack: Knapsack = new Knapsack(this.context.relaxation, this.variableBounds, this.pool);
  private rounding: MixedIntegerRounding = new MixedIntegerRounding(this.knapsack);
  private cover: Cover = new Cover(this.knapsack);
  private ranking: Ranking = new Ranking();
  private columns: SparseMatrix = new SparseMatrix();
  private path: Vector<i32> = new Vector<i32>();

  constructor(private context: Context, private variableBounds: VariableBounds, private pool: CutPool) {}

  reset(): void {
    this.columns.transposeFrom(this.context.problem.rows, this.context.problem.columnCount);
  }

  /** Stops early at the work count `workLimit`. */
  separateTableauRows(workLimit: f64): void {
    const relaxation = this.context.relaxation, simplex = relaxation.simplex, ranking = this.ranking;
    ranking.clear();
    for (let variable = 0; variable < relaxation.variableCount; variable++) {
      const fraction = relaxation.point[variable] - floor(relaxation.point[variable]),
        balance = fraction * (1 - fraction);
      if (!relaxation.isInteger[variable] || balance < 0.01 || !simplex.isBasic(variable)) continue;
      ranking.add(variable, -balance / simplex.edgeWeightOf(variable));
    }
    ranking.sort();
    for (let k = 0; k < min(ranking.length, MOST_TABLEAU_ROWS) && workDone() < workLimit; k++) {
      if (this.combineTableauRow(ranking.item[k])) this.separateBothWays();
    }
  }

  private combineTableauRow(variable: i32): bool {
    const relaxation = this.context.relaxation, multipliers = relaxation.multipliers;
    relaxation.simplex.tableauMultipliers(variable, multipliers);
    let most: f64 = 0, least: f64 = Infinity;
    for (let k = 0; k < multipliers.count; k++) most = larger(most, abs(multipliers.values[multipliers.indices[k]]));
    relaxation.clearCombination();
    for (let k = 0; k < multipliers.count; k++) {
      const row = multipliers.indices[k], multiplier = multipliers.values[row];
      if (abs(multiplier) < 1e-11 * most) continue;
      least = smaller(least, abs(multiplier));
      relaxation.combine(row, multiplier);
    }
    return most <= WIDEST_MULTIPLIERS * least;
  }

  /** Stops early at the work count `workLimit`, so it starts at a random row. */
  separatePaths(workLimit: f64): void {
    const relaxation = this.context.relaxation, rowCount = this.context.problem.rowCount;
    const first = <i32>(randomFraction() * rowCount);
    for (let k = 0; k < rowCount && workDone() < workLimit; k++) {
      const row = (first + k) % rowCount;
      if (this.distanceFromBounds(relaxation.columnCount + row) > 1e-6) continue;
      relaxation.clearCombination();
      relaxation.combine(row, 1);
      this.path.clear();
      this.path.push(row);
      while (!this.separateBothWays() && this.path.length < LONGEST_PATH && this.extendPath());
    }
  }

  private separateBothWays(): bool {
    let hasCut = false;
    for (let sign: f64 = 1; sign >= -1; sign -= 2) {
      if (!this.knapsack.load(sign, true)) continue;
      if (this.rounding.separate()) hasCut = true;
      if (this.cover.separate()) hasCut = true;
    }
    return hasCut;
  }

  private distanceFromBounds(variable: i32): f64 {
    const relaxation = this.context.relaxation, value = relaxation.point[variable];
    const simple = smaller(value - relaxation.lower[variable], relaxation.upper[variable] - value);
    if (variable >= relaxation.columnCount) return simple;
    const distance = this.variableBounds.distance;
    return smaller(simple, smaller(distance[lowerSide(variable)], distance[upperSide(variable)]));
  }

  /** Cancels the continuous column that is furthest from its bounds, of those that a further tight row has. */
  private extendPath(): bool {
    const relaxation = this.context.relaxation, terms = relaxation.combination;
    let best = -1, bestColumn = -1, furthest: f64 = 1e-6;
    for (let k = 0; k < terms.count; k++) {
      const column = terms.indices[k];
      if (column >= relaxation.columnCount || relaxation.isInteger[column] || abs(terms.values[column]) < 1e-9) {
        continue;
      }
      const distance = this.distanceFromBounds(column), place = distance > furthest ? this.findRowFor(column) : -1;
      if (place < 0) continue;
      best = place;
      bestColumn = column;
      furthest = distance;
    }
    spend(4 * terms.count);
    if (best < 0) return false;
    this.path.push(this.columns.index[best]);
    relaxation.combine(this.path.last, -terms.values[bestColumn] / this.columns.value[best]);
    terms.cancel(bestColumn);
    return true;
  }

  /** The place in the column of a short, tight row that is not on the path, or -1. */
  private findRowFor(column: i32): i32 {
    const relaxation = this.context.relaxation,
      columns = this.columns,
      entry = abs(relaxation.combination.values[column]);
    let best = -1, least: f64 = Infinity;
    for (let k = columns.start[column]; k < columns.end[column]; k++) {
      const row = columns.index[k], multiple = entry / abs(columns.value[k]);
      let isUsable = multiple > 1e-4 && multiple < 1e4 && this.distanceFromBounds(relaxation.columnCount + row) <= 1e-6;
      for (let step = 0; step < this.path.length && isUsable; step++) isUsable = this.path[step] != row;
      const penalty = isUsable ? relaxation.rows.lengthOf(row) * (1 + randomFraction()) : Infinity;
      if (penalty >= least) continue;
      best = k;
      least = penalty;
    }
    spend(4 * columns.lengthOf(column));
    return best;
  }
}
