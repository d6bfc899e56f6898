// The bounded primal simplex method, with Devex pricing and Harris's ratio test (Harris, 1973). The values stay
// feasible throughout, by shifting bounds where rounding would spoil that, so its optimum is one of the working bounds.

import { randomFraction } from "../base/random";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Basis, UP } from "./basis";
import { isBounded, larger } from "./numbers";
import { Outcome } from "./outcome";

const SMALLEST_PIVOT: f64 = 1e-9;
/** Updated factors are not trusted with a pivot below this. */
const DOUBTFUL_PIVOT: f64 = 1e-6;
const PERTURBATION: f64 = 5e-7;
const LONGEST_STALL = 40;
const TRUSTED_PIVOTS = 50;
/** The reference framework is renewed when a weight has grown past this. */
const LARGEST_WEIGHT: f64 = 1e6;

@unmanaged export class PrimalSimplex {
  pivotCount: i32 = 0;
  /** After `Unbounded`: this variable can move for ever against its reduced cost, along the basis's pivot column. */
  entering: i32 = -1;
  /** Infinite for a variable that gave no sound pivot. */
  private weight: Vector<f64> = new Vector<f64>();
  private pivotsSinceRefresh: i32 = 0;
  private stall: i32 = 0;

  constructor(private basis: Basis) {}

  /** Starts from the basis's factors and reduced costs. */
  start(): void {
    this.stall = 0;
    this.weight.assign(this.basis.move.length, 1);
    this.refresh();
  }

  iterate(): Outcome {
    const basis = this.basis;
    if (basis.needsFactorising) this.rebuild();
    const entering = this.entering = this.chooseColumn();
    if (entering < 0) return this.confirmOptimal();
    basis.computePivotColumn(entering);

    const direction: f64 = basis.reducedCost[entering] < 0 ? 1 : -1, longest = this.harrisStep(direction);
    const range = basis.upper[entering] - basis.lower[entering];
    if (isBounded(range) && range <= longest) return this.flip(entering, direction * range);
    if (!isBounded(longest)) return basis.factor.updateCount == 0 ? Outcome.Unbounded : this.recover();
    const row = this.chooseRow(direction, longest), pivot = basis.pivotColumn.values[row];
    basis.computeInverseRow(row);
    basis.computePivotRow();
    const isDoubtful = abs(pivot) < DOUBTFUL_PIVOT && basis.factor.updateCount > 0;
    if (isDoubtful || !basis.isPivotAccurate(row, entering)) return this.recover();

    const leaving = basis.basic[row], leavesAtUpper = direction * pivot < 0;
    const distance = this.shiftIfBackward(leaving, leavesAtUpper);
    this.updateWeights(entering, leaving);
    basis.updatePrimals(entering, direction * distance / abs(pivot));
    basis.updateDuals(entering, leaving);
    basis.exchange(row, entering, leavesAtUpper);
    this.pivotCount++;
    this.pivotsSinceRefresh++;
    this.stall = distance > 1e-12 ? 0 : this.stall + 1;
    if (this.stall > LONGEST_STALL) this.perturbBounds();
    return Outcome.Working;
  }

  private rebuild(): void {
    this.basis.factorise();
    this.basis.computeDuals();
    this.refresh();
  }

  private refresh(): void {
    const basis = this.basis;
    basis.placeNonbasic(false);
    basis.computePrimals();
    for (let row = 0; row < basis.basic.length; row++) {
      const variable = basis.basic[row],
        value = basis.value[variable],
        tolerance = basis.form.primalTolerance[variable];
      if (value < basis.lower[variable] - tolerance) basis.lower[variable] = value - tolerance * randomFraction();
      if (value > basis.upper[variable] + tolerance) basis.upper[variable] = value + tolerance * randomFraction();
    }
    this.pivotsSinceRefresh = 0;
  }

  private confirmOptimal(): Outcome {
    const basis = this.basis;
    if (this.pivotsSinceRefresh >= TRUSTED_PIVOTS) {
      this.rebuild();
      return Outcome.Working;
    }
    return basis.largestDualInfeasibility() > basis.form.tolerance ? Outcome.Failed : Outcome.Optimal;
  }

  private recover(): Outcome {
    if (this.basis.factor.updateCount > 0) this.rebuild();
    else this.weight[this.entering] = Infinity;
    return Outcome.Working;
  }

  private chooseColumn(): i32 {
    const basis = this.basis, weight = this.weight.items, tolerance = basis.form.tolerance;
    let best = -1, bestMerit: f64 = 0;
    for (let variable = 0, count = basis.move.length; variable < count; variable++) {
      const gain = basis.dualInfeasibility(variable);
      if (gain > tolerance && gain * gain > bestMerit * weight[variable]) {
        best = variable;
        bestMerit = gain * gain / weight[variable];
      }
    }
    spend(100 + 2 * basis.move.length);
    return best;
  }

  /** How far a row's basic variable is from the bound that it heads for, when it falls at `rate`. */
  @inline private room(row: i32, rate: f64): f64 {
    const basis = this.basis, variable = basis.basic[row], value = basis.value[variable];
    return rate > 0 ? value - basis.lower[variable] : basis.upper[variable] - value;
  }

  /** The longest step that keeps each basic variable within its tolerance. */
  private harrisStep(direction: f64): f64 {
    const basis = this.basis, column = basis.pivotColumn;
    let step: f64 = Infinity;
    for (let k = 0; k < column.count; k++) {
      const row = column.indices[k], rate = direction * column.values[row];
      if (abs(rate) <= SMALLEST_PIVOT) continue;
      const room = larger(0, this.room(row, rate) + basis.form.primalTolerance[basis.basic[row]]);
      if (room < step * abs(rate)) step = room / abs(rate);
    }
    spend(4 * column.count);
    return step;
  }

  /** The largest pivot among the rows that block within `longest`. */
  private chooseRow(direction: f64, longest: f64): i32 {
    const column = this.basis.pivotColumn, reach = longest * (1 + 1e-12);
    let best = -1, largest = SMALLEST_PIVOT;
    for (let k = 0; k < column.count; k++) {
      const row = column.indices[k], rate = direction * column.values[row];
      if (abs(rate) > largest && this.room(row, rate) <= reach * abs(rate)) {
        best = row;
        largest = abs(rate);
      }
    }
    return best;
  }

  private flip(variable: i32, step: f64): Outcome {
    this.basis.updatePrimals(variable, step);
    this.basis.place(variable, this.basis.move[variable] == UP);
    return Outcome.Working;
  }

  /** Returns the leaving variable's distance from its bound, which is moved if the variable is already past it. */
  private shiftIfBackward(leaving: i32, leavesAtUpper: bool): f64 {
    const basis = this.basis, bounds = leavesAtUpper ? basis.upper : basis.lower, value = basis.value[leaving];
    const distance = leavesAtUpper ? bounds[leaving] - value : value - bounds[leaving];
    if (distance >= 0) return distance;
    if (basis.lower[leaving] == basis.upper[leaving]) basis.lower[leaving] = basis.upper[leaving] = value;
    bounds[leaving] = value;
    return 0;
  }

  private updateWeights(entering: i32, leaving: i32): void {
    const row = this.basis.pivotRow, indices = row.indices, values = row.values, weight = this.weight.items;
    const reference = weight[entering] / (values[entering] * values[entering]);
    if (reference > LARGEST_WEIGHT) return this.weight.assign(this.weight.length, 1);
    for (let k = 0, count = row.count; k < count; k++) {
      const variable = indices[k];
      weight[variable] = larger(weight[variable], reference * values[variable] * values[variable]);
    }
    weight[leaving] = larger(reference, 1);
    spend(row.count);
  }

  /** Widens the basic variables' bounds by random amounts, so that ties in the ratio test become rare. */
  private perturbBounds(): void {
    const basis = this.basis;
    for (let row = 0; row < basis.basic.length; row++) {
      const variable = basis.basic[row];
      if (basis.lower[variable] == basis.upper[variable]) continue;
      const amount = PERTURBATION * (1 + abs(basis.value[variable])) * (1 + randomFraction());
      basis.lower[variable] -= amount;
      basis.upper[variable] += amount;
    }
    this.stall = 0;
  }
}
