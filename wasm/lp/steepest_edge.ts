// Dual steepest-edge pricing (Forrest and Goldfarb, 1992): the leaving row is the one whose infeasibility is largest
// beside the norm of its row of B⁻¹. When pivots are hypersparse, a scan of all infeasible rows would cost more than
// the rest of the iteration, so only a shortlist of the best is scanned until it runs out (Hall and McKinnon, 2005).

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Basis } from "./basis";
import { larger } from "./numbers";
import { Ranking } from "./ranking";
import { SparseVector } from "./sparse_vector";

const SMALLEST_WEIGHT: f64 = 1e-4;
/** Fewer candidates than this are always scanned in full. */
const LONG_LIST = 500;
const SAMPLE_SIZE = 200;

@unmanaged export class SteepestEdge {
  /** By row: the squared infeasibility. Divided by the weight, it is the row's merit. */
  private infeasibility: Vector<f64> = new Vector<f64>();
  private candidates: Vector<i32> = new Vector<i32>();
  private isCandidate: Vector<bool> = new Vector<bool>();
  /** No row with a merit above this is left out of `candidates`, but for changes of weight. */
  private leastMerit: f64 = 0;
  private isShortened: bool = false;
  private sample: Ranking = new Ranking();
  /** B⁻¹ times the leaving row of B⁻¹. */
  private products: SparseVector = new SparseVector();

  constructor(private basis: Basis) {}

  /** Looks at every row afresh. */
  reset(): void {
    const rowCount = this.basis.basic.length, all = this.products;
    this.infeasibility.assign(rowCount, 0);
    this.isCandidate.assign(rowCount, false);
    this.leastMerit = 0;
    this.isShortened = false;
    this.candidates.clear();
    this.candidates.reserve(rowCount + 1);
    all.reset(rowCount);
    for (let row = 0; row < rowCount; row++) all.indices[row] = row;
    all.count = rowCount;
    this.review(all);
  }

  /** Looks again at the rows where `change` has an entry. */
  review(change: SparseVector): void {
    const basis = this.basis, basic = basis.basic.items, values = basis.value.items, indices = change.indices;
    const lower = basis.lower.items, upper = basis.upper.items, tolerance = basis.form.primalTolerance.items;
    const infeasibility = this.infeasibility.items, candidates = this.candidates.items;
    const isCandidate = this.isCandidate.items, weight = basis.edgeWeight.items, leastMerit = this.leastMerit;
    let listed = this.candidates.length;
    for (let k = 0, count = change.count; k < count; k++) {
      const row = indices[k], variable = basic[row], value = values[variable];
      const below = lower[variable] - value, above = value - upper[variable], allowed = tolerance[variable];
      infeasibility[row] = 0;
      if (!(i32(below > allowed) | i32(above > allowed))) continue;
      const excess = max(below, above), squared = infeasibility[row] = excess * excess;
      if (isCandidate[row] || squared < leastMerit * weight[variable]) continue;
      isCandidate[row] = true;
      candidates[listed++] = row;
    }
    this.candidates.length = listed;
    spend(2 * change.count);
  }

  /** Passes over a row until its value next changes. */
  reject(row: i32): void {
    this.infeasibility[row] = 0;
  }

  /** Returns the leaving row, with the basis's `inverseRow` computed, or -1 if all rows are feasible. */
  chooseRow(): i32 {
    const basis = this.basis;
    let row = this.bestCandidate();
    while (row >= 0) {
      basis.computeInverseRow(row);
      const variable = basis.basic[row], believed = basis.edgeWeight[variable], exact = basis.inverseRow.squaredNorm();
      basis.edgeWeight[variable] = exact;
      // A weight that was far too small made the row look better than it is.
      if (!(believed < 0.25 * exact)) break;
      row = this.bestCandidate();
    }
    return row;
  }

  private bestCandidate(): i32 {
    let best = this.scan();
    if (best < 0 && this.isShortened) {
      this.listAll();
      best = this.scan();
    }
    const count = this.candidates.length, isLong = count > LONG_LIST && count > 16 * this.basis.pivotColumn.count;
    if (isLong && <f64>count > 8 * sqrt<f64>(this.infeasibility.length)) this.shorten(best);
    return best;
  }

  /** Finds the best candidate, and drops those that no longer deserve their place. */
  private scan(): i32 {
    const infeasibility = this.infeasibility.items, candidates = this.candidates.items, leastMerit = this.leastMerit;
    const weights = this.basis.edgeWeight.items, basic = this.basis.basic.items;
    let best = -1, bestMerit: f64 = 0, count = this.candidates.length;
    spend(count);
    for (let k = count - 1; k >= 0; k--) {
      const row = candidates[k], squared = infeasibility[row], weight = weights[basic[row]];
      if (squared == 0 || squared < 0.5 * leastMerit * weight) {
        this.isCandidate[row] = false;
        candidates[k] = candidates[--count];
      } else if (squared > bestMerit * weight || best < 0) {
        best = row;
        bestMerit = squared / weight;
      }
    }
    this.candidates.length = count;
    return best;
  }

  private listAll(): void {
    this.leastMerit = 0;
    this.isShortened = false;
    for (let row = 0; row < this.infeasibility.length; row++) {
      this.isCandidate[row] = this.infeasibility[row] > 0;
      if (this.isCandidate[row]) this.candidates.push(row);
    }
    spend(this.infeasibility.length);
  }

  /** Keeps about the best 2√m candidates, judging by a sample. */
  private shorten(best: i32): void {
    const candidates = this.candidates, sample = this.sample, count = candidates.length;
    const wanted = 2 * <i32>sqrt<f64>(this.infeasibility.length);
    sample.clear();
    for (let k = 0; k < count; k += count / SAMPLE_SIZE) sample.add(candidates[k], -this.meritOf(candidates[k]));
    sample.sort();
    this.leastMerit = this.meritOf(sample.item[wanted * sample.length / count]);
    this.isShortened = true;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const row = candidates[k], merit = this.meritOf(row);
      this.isCandidate[row] = row == best || merit > this.leastMerit || (merit == this.leastMerit && kept < wanted);
      if (this.isCandidate[row]) candidates[kept++] = row;
    }
    candidates.length = kept;
    spend(3 * count);
  }

  private meritOf(row: i32): f64 {
    return this.infeasibility[row] / this.basis.edgeWeight[this.basis.basic[row]];
  }

  /** Computes the basis's pivot column, and with it what `updateWeights` needs. */
  computePivotColumn(entering: i32): void {
    this.products.copyFrom(this.basis.inverseRow);
    this.basis.computePivotColumn(entering, this.products);
  }

  /** Brings the weights up to date for a pivot that is about to be made. */
  updateWeights(pivotRow: i32, entering: i32): void {
    const basis = this.basis, weight = basis.edgeWeight.items, basic = basis.basic.items;
    const indices = basis.pivotColumn.indices, column = basis.pivotColumn.values, products = this.products.values;
    const pivot = column[pivotRow], pivotWeight = weight[basic[pivotRow]] / (pivot * pivot), cross = -2 / pivot;
    for (let k = 0, count = basis.pivotColumn.count; k < count; k++) {
      const row = indices[k], entry = column[row], variable = basic[row];
      const updated = weight[variable] + entry * (pivotWeight * entry + cross * products[row]);
      weight[variable] = larger(updated, SMALLEST_WEIGHT);
    }
    weight[entering] = larger(pivotWeight, SMALLEST_WEIGHT);
    // A guess at the leaving variable's weight, should a warm start bring it back.
    weight[basic[pivotRow]] = 1;
    spend(2 * basis.pivotColumn.count);
  }
}
