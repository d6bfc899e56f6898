// Makes the simplex's deductions exact. Its multipliers are rounded to integers, and the rows are added up with them in
// 64 bits; whatever the rounding errors, that sum is a true constraint, and it alone does the pruning.

import { sortByKeys } from "../../base/sort";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { SparseVector } from "../../lp/sparse_vector";
import { Literal, not, TRUE } from "../../sat/literal";
import { NO_REASON, Reason } from "../../sat/reason";
import { postAtMostZero } from "../constraints/linear";
import { Terms } from "../constraints/terms";
import { because, premised } from "../explain";
import { fail, raiseSide, setTrue } from "../prune";
import { Column, columns } from "./columns";
import { isEquation, limits, magnitudes, rows } from "./rows";

/** The most that the sum's terms and limit can add up to. */
const ROOM = 1e17;

/** `Σ coefficients[column] · column ≤ limit`, over the columns in `support`. */
const coefficients = new Vector<i64>();
const support = new Vector<i32>();
let limit: i64 = 0;

const premises = new Vector<Literal>();
/** For each premise, how much the sum's least value owes to it. */
const contributions = new Vector<i64>();
const bounds = new Vector<i64>();

/** `multipliers` is by place in `active`, which holds rows of the pool; one is negative where a row is at its limit. */
export function combineRows(multipliers: SparseVector, active: Vector<i32>): void {
  let total = f64.MIN_NORMAL_VALUE;
  for (let k = 0; k < multipliers.count; k++) {
    const place = multipliers.indices[k];
    total += abs(multipliers.values[place]) * magnitudes[active[place]];
  }
  coefficients.assign(columns.length, 0);
  limit = 0;
  for (let k = 0; k < multipliers.count && isFinite(total); k++) {
    const place = multipliers.indices[k], row = active[place];
    const factor = <i64>(-multipliers.values[place] / total * ROOM);
    if (factor == 0 || (factor < 0 && !isEquation[row])) continue;
    spend(rows.lengthOf(row));
    for (let i = rows.start[row]; i < rows.end[row]; i++) coefficients[rows.index[i]] += factor * <i64>rows.value[i];
    limit += factor * <i64>limits[row];
  }
  support.clear();
  for (let column = 0; column < columns.length; column++) if (coefficients[column] != 0) support.push(column);
}

/** Bounds propagation of the sum. */
export function propagateCombination(): bool {
  let slack = limit, reason = NO_REASON;
  premises.length = contributions.length = bounds.length = 0;
  spend(3 * support.length);
  for (let i = 0; i < support.length; i++) {
    const column = columns[support[i]], coefficient = coefficients[support[i]];
    const bound = coefficient > 0 ? column.lower : column.upper, premise = column.premise(coefficient > 0);
    slack -= coefficient * bound;
    bounds.push(bound);
    if (premise == TRUE) continue;
    premises.push(premise);
    contributions.push(abs(coefficient) * column.riseSinceRoot(coefficient > 0));
  }
  if (slack < 0) return fail(reasonWithin(-slack - 1));
  for (let i = 0; i < support.length; i++) {
    const column = columns[support[i]], coefficient = coefficients[support[i]];
    if (abs(coefficient) * (column.upper - column.lower) <= slack) continue;
    if (reason == NO_REASON) reason = reasonWithin(0);
    if (!narrow(column, coefficient > 0, bounds[i] + slack / coefficient, reason)) return false;
  }
  return true;
}

/** At level 0, makes the sum a constraint like any other. */
export function postCombination(): void {
  const terms = new Terms();
  for (let i = 0; i < support.length; i++) terms.add(coefficients[support[i]], columns[support[i]].asView());
  terms.constant -= limit;
  terms.normalize();
  postAtMostZero(TRUE, terms);
}

function narrow(column: Column, isUpper: bool, bound: i64, reason: Reason): bool {
  const side = column.side;
  if (side) return isUpper ? raiseSide(side.opposite, -bound, reason) : raiseSide(side, bound, reason);
  return setTrue(isUpper ? not(column.literal) : column.literal, reason);
}

/** Leaves out the premises that matter least, up to `excess` in all. */
function reasonWithin(excess: i64): Reason {
  if (excess > 0) sortByKeys<Literal>(premises, contributions);
  for (let i = 0; i < premises.length; i++) {
    if (contributions[i] <= excess) excess -= contributions[i];
    else because(premises[i]);
  }
  return premised();
}
