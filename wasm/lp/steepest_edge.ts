// Dual steepest-edge pricing (Forrest and Goldfarb, 1992): the leaving row is the one whose infeasibility is largest
// beside the norm of its row of B⁻¹.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Basis } from "./basis";
import { larger } from "./numbers";
import { SparseVector } from "./sparse_vector";

const SMALLEST_WEIGHT: f64 = 1e-4;
/** The infeasibility of a row that has become feasible and is still listed. */
const STALE: f64 = -1;

@unmanaged export class SteepestEdge {
  /** By row: the squared infeasibility, or 0 if the row is not in `candidates`. */
  private infeasibility: Vector<f64> = new Vector<f64>();
  private candidates: Vector<i32> = new Vector<i32>();
  /** B⁻¹ times the leaving row of B⁻¹. */
  private products: SparseVector = new SparseVector();

  constructor(private basis: Basis) {}

  /** Looks at every row afresh. */
  reset(): void {
    const rowCount = this.basis.basic.length, all = this.products;
    this.infeasibility.assign(rowCount, 0);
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
    let listed = this.candidates.length;
    for (let k = 0, count = change.count; k < count; k++) {
      const row = indices[k], variable = basic[row], value = values[variable];
      const excess = max(lower[variable] - value, value - upper[variable]);
      if (excess > tolerance[variable]) {
        candidates[listed] = row;
        listed += i32(infeasibility[row] == 0);
        infeasibility[row] = excess * excess;
      } else if (infeasibility[row] > 0) {
        infeasibility[row] = STALE;
      }
    }
    this.candidates.length = listed;
    spend(2 * change.count);
  }

  /** Passes over a row until its value next changes. */
  reject(row: i32): void {
    this.infeasibility[row] = STALE;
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
    const infeasibility = this.infeasibility.items, candidates = this.candidates.items;
    const weight = this.basis.edgeWeight.items, basic = this.basis.basic.items;
    let best = -1, bestMerit: f64 = 0, count = this.candidates.length;
    spend(count);
    for (let k = count - 1; k >= 0; k--) {
      const row = candidates[k], squared = infeasibility[row];
      if (squared == STALE) {
        infeasibility[row] = 0;
        candidates[k] = candidates[--count];
      } else if (squared > bestMerit * weight[basic[row]] || best < 0) {
        best = row;
        bestMerit = squared / weight[basic[row]];
      }
    }
    this.candidates.length = count;
    return best;
  }

  /** Brings the weights up to date for a pivot that is about to be made. */
  updateWeights(pivotRow: i32, entering: i32): void {
    const basis = this.basis, weight = basis.edgeWeight.items, basic = basis.basic.items;
    this.products.copyFrom(basis.inverseRow);
    basis.factor.solve(this.products);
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
