// The cuts that are known and not in the relaxation. Each round takes the most violated ones that are not nearly
// parallel to each other. A cut that stays slack in the relaxation comes back here, and is dropped if it stays unused.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { clamp, isBounded, larger } from "../../lp/numbers";
import { Ranking } from "../../lp/ranking";
import { keepElements, SparseMatrix } from "../../lp/sparse_matrix";
import { SparseVector } from "../../lp/sparse_vector";
import { Context } from "../context";

/** A cut must pass the point by this distance. */
const LEAST_EFFICACY: f64 = 1e-4;
/** Entries below this share of the largest are relaxed away. */
const SMALLEST_SHARE: f64 = 1e-5;
/** A cut may be wrong by this share of the size of its terms, with each column's reach within these limits. */
const ROUNDING: f64 = 1e-11, LEAST_REACH: f64 = 1e3, LARGEST_REACH: f64 = 1e6;
const MOST_PARALLEL: f64 = 0.8;
const OLDEST_IN_POOL = 5;
const OLDEST_IN_RELAXATION = 2;

@unmanaged export class CutPool {
  /** A separator writes a cut's left side here, by column, and then calls `submit`. */
  draft: SparseVector = new SparseVector();
  private cuts: SparseMatrix = new SparseMatrix();
  private limit: Vector<f64> = new Vector<f64>();
  private norm: Vector<f64> = new Vector<f64>();
  /** The rounds for which a cut has been of no use: here, and for the relaxation's rows. */
  private age: Vector<i32> = new Vector<i32>();
  private rowAge: Vector<i32> = new Vector<i32>();
  private ranking: Ranking = new Ranking();
  /** The cuts chosen in this round, at unit length and by column; and a further cut's products with them. */
  private chosen: SparseMatrix = new SparseMatrix();
  private cosines: SparseVector = new SparseVector();
  private kept: Vector<i32> = new Vector<i32>();

  constructor(private context: Context) {}

  reset(): void {
    this.draft.reset(this.context.problem.columnCount);
    this.cuts.reset(0);
    this.limit.length =
      this.norm.length =
      this.age.length =
      this.rowAge.length =
        0;
  }

  /** Takes `draft·x ≤ limit` if, once made safe for the simplex, it cuts off the optimum. Clears `draft`. */
  submit(limit: f64): bool {
    const draft = this.draft, point = this.context.relaxation.point;
    limit = this.tightenCoefficients(this.dropSmallEntries(limit));
    limit += this.roundingAllowance(limit);
    let activity: f64 = 0;
    for (let k = 0; k < draft.count; k++) activity += draft.values[draft.indices[k]] * point[draft.indices[k]];
    const norm = sqrt(draft.squaredNorm()), isSparse = draft.count <= 100 + draft.size / 6;
    const isUseful = isSparse && draft.count > 0 && activity - limit > LEAST_EFFICACY * norm;
    if (isUseful) {
      this.cuts.addVector(draft);
      this.describe(limit, norm);
    }
    spend(8 * draft.count);
    draft.clear();
    return isUseful;
  }

  /** Later cuts and presolve take the cut for exact, and would magnify its error until it cut off a solution. */
  private roundingAllowance(limit: f64): f64 {
    const draft = this.draft, relaxation = this.context.relaxation;
    let size = abs(limit), isWhole = limit == nearest(limit);
    for (let k = 0; k < draft.count; k++) {
      const column = draft.indices[k], entry = draft.values[column];
      const reach = larger(-relaxation.lower[column], relaxation.upper[column]);
      size += abs(entry) * clamp(isBounded(reach) ? reach : abs(relaxation.point[column]), LEAST_REACH, LARGEST_REACH);
      isWhole = isWhole && entry == nearest(entry);
    }
    return isWhole ? 0 : ROUNDING * size;
  }

  private describe(limit: f64, norm: f64): void {
    this.limit.push(limit);
    this.norm.push(norm);
    this.age.push(0);
  }

  private dropSmallEntries(limit: f64): f64 {
    const draft = this.draft, relaxation = this.context.relaxation;
    let largest: f64 = 0;
    for (let k = 0; k < draft.count; k++) largest = larger(largest, abs(draft.values[draft.indices[k]]));
    for (let k = 0; k < draft.count; k++) {
      const column = draft.indices[k], entry = draft.values[column];
      if (abs(entry) > SMALLEST_SHARE * largest && relaxation.lower[column] < relaxation.upper[column]) continue;
      const bound = (entry > 0 ? relaxation.lower : relaxation.upper)[column];
      if (isBounded(bound) || abs(entry) > 1e-13 * largest) limit -= entry * bound;
      draft.cancel(column);
    }
    draft.dropTiny();
    return limit;
  }

  /** No integer entry need be larger than the most by which the cut can be violated. */
  private tightenCoefficients(limit: f64): f64 {
    const draft = this.draft, relaxation = this.context.relaxation;
    let excess = -limit;
    for (let k = 0; k < draft.count; k++) {
      const column = draft.indices[k], entry = draft.values[column];
      excess += entry * (entry > 0 ? relaxation.upper : relaxation.lower)[column];
    }
    for (let k = 0; k < draft.count && excess > 1e-4; k++) {
      const column = draft.indices[k], entry = draft.values[column];
      if (!relaxation.isInteger[column] || abs(entry) <= excess + 1e-6) continue;
      draft.values[column] = copysign(excess, entry);
      limit += (draft.values[column] - entry) * (entry > 0 ? relaxation.upper : relaxation.lower)[column];
    }
    return limit;
  }

  /** Moves the best violated cuts to the relaxation, up to `mostCuts` with `mostEntries`. Returns their number. */
  addBest(mostCuts: i32, mostEntries: i32): i32 {
    const cuts = this.cuts, ranking = this.ranking, relaxation = this.context.relaxation;
    ranking.clear();
    for (let cut = 0; cut < cuts.lineCount; cut++) {
      const efficacy = (cuts.dot(cut, relaxation.point.items) - this.limit[cut]) / this.norm[cut];
      this.age[cut] += 1;
      // Of two cuts that are about as deep, the sparser is cheaper, and mostly stronger.
      if (efficacy > LEAST_EFFICACY) ranking.add(cut, -efficacy / sqrt(sqrt(10.0 + cuts.lengthOf(cut))));
    }
    spend(cuts.poolSize);
    ranking.sort();
    this.chosen.reset(relaxation.columnCount);
    this.cosines.reset(min(mostCuts, ranking.length));
    let added = 0;
    for (let rank = 0; rank < ranking.length && added < mostCuts && mostEntries > 0; rank++) {
      const cut = ranking.item[rank];
      if (this.isParallelToChosen(cut)) continue;
      for (let k = cuts.start[cut]; k < cuts.end[cut]; k++) {
        this.chosen.append(cuts.index[k], added, cuts.value[k] / this.norm[cut]);
      }
      added++;
      mostEntries -= cuts.lengthOf(cut);
      this.age[cut] = i32.MAX_VALUE;
      relaxation.addCut(cuts, cut, this.limit[cut]);
    }
    this.dropOld();
    return added;
  }

  private isParallelToChosen(cut: i32): bool {
    const cuts = this.cuts, cosines = this.cosines;
    cosines.clear();
    for (let k = cuts.start[cut]; k < cuts.end[cut]; k++) {
      this.chosen.addTo(cuts.index[k], cuts.value[k] / this.norm[cut], cosines);
    }
    let cosine: f64 = 0;
    for (let k = 0; k < cosines.count; k++) cosine = larger(cosine, cosines.values[cosines.indices[k]]);
    if (cosine > 0.9999) this.age[cut] = i32.MAX_VALUE;
    return cosine > MOST_PARALLEL;
  }

  private dropOld(): void {
    const kept = this.kept;
    kept.clear();
    for (let cut = 0; cut < this.age.length; cut++) if (this.age[cut] <= OLDEST_IN_POOL) kept.push(cut);
    this.cuts.keepLines(kept);
    keepElements(this.limit, kept);
    keepElements(this.norm, kept);
    keepElements(this.age, kept);
  }

  /** Takes back the cuts that have been slack for some rounds or, if `isFinal`, that are slack now. */
  removeSlack(isFinal: bool): void {
    const relaxation = this.context.relaxation, rows = relaxation.rows, kept = this.kept, rowAge = this.rowAge;
    rowAge.resize(relaxation.rowCount, 0);
    kept.clear();
    for (let row = 0; row < relaxation.rowCount; row++) {
      const variable = relaxation.columnCount + row, isCut = row >= this.context.problem.rowCount;
      rowAge[row] = isCut && relaxation.simplex.isBasic(variable) ? rowAge[row] + 1 : 0;
      if (rowAge[row] <= (isFinal ? 0 : OLDEST_IN_RELAXATION)) {
        kept.push(row);
        continue;
      }
      let squaredNorm: f64 = 0;
      for (let k = rows.start[row]; k < rows.end[row]; k++) squaredNorm += rows.value[k] * rows.value[k];
      this.cuts.addCopyOf(rows, row);
      this.describe(relaxation.upper[variable], sqrt(squaredNorm));
    }
    if (kept.length == relaxation.rowCount) return;
    relaxation.keepRows(kept);
    keepElements(rowAge, kept);
  }
}
