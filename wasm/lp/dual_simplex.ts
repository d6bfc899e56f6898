// The bounded dual simplex method (Koberstein, 2005). The reduced costs stay feasible throughout, by shifting costs
// where rounding would spoil that, so its optimum is one of the working costs.

import { randomFraction } from "../base/random";
import { spend } from "../base/work";
import { Basis, EITHER_WAY, NO_MOVE, UP } from "./basis";
import { BoundFlipping } from "./bound_flipping";
import { isBounded } from "./numbers";
import { Outcome } from "./outcome";
import { SparseVector } from "./sparse_vector";
import { SteepestEdge } from "./steepest_edge";

/** The share of a cost by which it is perturbed. */
const PERTURBATION: f64 = 5e-7;
/** After this many pivots in a row that gain nothing, the costs are perturbed. */
const LONGEST_STALL = 40;
/** Values that this many pivots have updated are recomputed before they are believed. */
const TRUSTED_PIVOTS = 50;
const MOST_SETBACKS = 500;
/** Entries of a pivot row below this are noise, when the variable has no bound to multiply them by. */
const NEGLIGIBLE_ENTRY: f64 = 1e-9;

@unmanaged export class DualSimplex {
  /** The scaled objective under the working costs. It only rises. */
  objective: f64 = 0;
  pivotCount: i32 = 0;
  /** After `Infeasible`: this times the basis's pivot row is positive all over the box, yet must be 0. */
  proofSign: f64 = 0;
  private pricing: SteepestEdge = new SteepestEdge(this.basis);
  private ratioTest: BoundFlipping = new BoundFlipping(this.basis);
  private flipped: SparseVector = new SparseVector();
  private pivotsSinceRefresh: i32 = 0;
  private stall: i32 = 0;
  private setbacks: i32 = 0;
  private hasRejectedRow: bool = false;

  constructor(private basis: Basis) {}

  /** Starts from the basis's factors and reduced costs. */
  start(): void {
    this.stall = this.setbacks = 0;
    this.flipped.reset(this.basis.basic.length);
    this.refresh();
  }

  iterate(): Outcome {
    const basis = this.basis;
    if (basis.needsFactorising) this.rebuild();
    const row = this.pricing.chooseRow();
    if (row < 0) return this.confirmOptimal();
    basis.computePivotRow();

    const leaving = basis.basic[row], leavesAtUpper = basis.value[leaving] > basis.upper[leaving];
    const bound = leavesAtUpper ? basis.upper[leaving] : basis.lower[leaving];
    const entering = this.ratioTest.choose(basis.value[leaving] - bound, this.smallestPivot());
    if (entering < 0) return this.provesInfeasible(leavesAtUpper ? -1 : 1) ? Outcome.Infeasible : this.recover(row);
    this.pricing.computePivotColumn(entering);
    if (!basis.isPivotAccurate(row, entering)) return this.recover(row);

    this.pricing.updateWeights(row, entering);
    this.shiftIfBackward(entering, leavesAtUpper);
    this.flipBounds();
    const step = (basis.value[leaving] - bound) / basis.pivotColumn.values[row];
    this.recordGain(step * basis.reducedCost[entering]);
    basis.updatePrimals(entering, step);
    basis.updateDuals(entering, leaving);
    basis.exchange(row, entering, leavesAtUpper);
    this.pricing.review(basis.pivotColumn);
    if (this.stall > LONGEST_STALL) this.perturbCosts();
    return Outcome.Working;
  }

  /** Pushes each reduced cost away from zero by a random amount, so that ties in the ratio test become rare. */
  perturbCosts(): void {
    const basis = this.basis;
    for (let variable = 0; variable < basis.move.length; variable++) {
      const move = basis.move[variable];
      if (move == NO_MOVE || move == EITHER_WAY) continue;
      const amount = <f64>move * PERTURBATION * (1 + abs(basis.form.cost[variable])) * (1 + randomFraction());
      basis.shiftCost(variable, amount);
    }
    spend(4 * basis.move.length);
    this.objective = basis.objective();
    this.stall = 0;
  }

  private rebuild(): void {
    this.basis.factorise();
    this.basis.computeDuals();
    this.refresh();
  }

  private refresh(): void {
    const basis = this.basis, tolerance = basis.form.tolerance;
    basis.placeNonbasic(true);
    for (let variable = 0, count = basis.move.length; variable < count; variable++) {
      if (basis.dualInfeasibility(variable) <= tolerance) continue;
      const move = basis.move[variable],
        margin = move == EITHER_WAY ? 0 : <f64>move * tolerance * (1 + randomFraction());
      basis.shiftCost(variable, margin - basis.reducedCost[variable]);
    }
    basis.computePrimals();
    this.pricing.reset();
    this.objective = basis.objective();
    this.pivotsSinceRefresh = 0;
    this.hasRejectedRow = false;
  }

  /** Fresh factors can be trusted with smaller pivots. */
  private smallestPivot(): f64 {
    const updates = this.basis.factor.updateCount;
    return updates == 0 ? 1e-9 : updates < 20 ? 3e-8 : 1e-6;
  }

  private confirmOptimal(): Outcome {
    if (!this.hasRejectedRow && this.pivotsSinceRefresh < TRUSTED_PIVOTS) return Outcome.Optimal;
    if (this.hasRejectedRow && this.pivotsSinceRefresh == 0) return Outcome.Failed;
    this.rebuild();
    return Outcome.Working;
  }

  /** The row gave neither a sound pivot nor a proof. Fresh factors may help; if not, another row must. */
  private recover(row: i32): Outcome {
    const updates = this.basis.factor.updateCount;
    if (updates > 0) {
      if (updates < 5 && ++this.setbacks % 10 == 0) this.basis.raisePivotThreshold();
      if (this.setbacks > MOST_SETBACKS) return Outcome.Failed;
      this.rebuild();
    } else {
      this.pricing.reject(row);
      this.hasRejectedRow = true;
    }
    return Outcome.Working;
  }

  /** The pivot row is a combination of the rows however inexact the factors are, so this does not rest on them. */
  private provesInfeasible(sign: f64): bool {
    const basis = this.basis, row = basis.pivotRow;
    let least: f64 = 0, magnitude: f64 = 0;
    for (let k = 0; k < row.count; k++) {
      const variable = row.indices[k], entry = sign * row.values[variable];
      const bound = entry > 0 ? basis.lower[variable] : basis.upper[variable];
      if (!isBounded(bound) && abs(entry) > NEGLIGIBLE_ENTRY) return false;
      const term = entry * (isBounded(bound) ? bound : basis.value[variable]);
      least += term;
      magnitude += abs(term);
    }
    spend(2 * row.count);
    this.proofSign = sign;
    return least > 1e-3 * basis.form.tolerance + 1e-13 * magnitude;
  }

  /** Harris's test may choose a reduced cost that is just on the wrong side of zero, which would lose ground. */
  private shiftIfBackward(entering: i32, leavesAtUpper: bool): void {
    const basis = this.basis, reducedCost = basis.reducedCost[entering];
    if (reducedCost * basis.pivotRow.values[entering] * (leavesAtUpper ? 1 : -1) >= 0) return;
    this.objective -= reducedCost * basis.value[entering];
    basis.shiftCost(entering, -reducedCost);
  }

  private flipBounds(): void {
    const basis = this.basis, flipped = this.flipped;
    if (this.ratioTest.flipCount == 0) return;
    flipped.clear();
    for (let k = 0; k < this.ratioTest.flipCount; k++) {
      const variable = this.ratioTest.variable[k], before = basis.value[variable];
      basis.place(variable, basis.move[variable] == UP);
      const change = basis.value[variable] - before;
      basis.form.addColumnTo(variable, change, flipped);
      this.objective += change * basis.reducedCost[variable];
    }
    basis.factor.solve(flipped);
    basis.subtractFromBasic(flipped, 1);
    this.pricing.review(flipped);
  }

  private recordGain(gain: f64): void {
    this.objective += gain;
    this.stall = gain > 1e-12 || this.ratioTest.flipCount > 0 ? 0 : this.stall + 1;
    this.pivotCount++;
    this.pivotsSinceRefresh++;
    spend(100);
  }
}
