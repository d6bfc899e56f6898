// Linear constraints in a cycle, such as x < y and y < x, raise each other's bounds one step at a time. When a bound
// crawls, this adds up the constraints behind it, eliminating one variable at a time and rounding as it goes, and fails
// at once if their sum cannot hold.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Literal } from "../../sat/literal";
import { isTrue } from "../../sat/trail";
import { ceilDivide, greatestCommonDivisor } from "../arithmetic";
import { because, premised } from "../explain";
import { Side } from "../integer";
import { fail } from "../prune";
import { Linear } from "./linear";
import { coefficientOf, makeTerm, sideOf, Terms } from "./terms";

/** A bound is suspect each time that its count of raises in one round reaches a power of two from this one on. */
const SUSPECT_RAISES = 16;
const HISTORY = 512;
const MOST_TERMS = 64;
const LARGEST_COEFFICIENT: i64 = 1 << 20;
const LARGEST_MAGNITUDE = 1e18;

/** `sum ≤ 0` follows from `controls`. */
const sum = new Terms();
const controls = new Vector<Literal>();

/** A ring of the latest inferences, each a side and the constraint that raised it. Some may have been undone. */
const history = memory.data(HISTORY * sizeof<u64>());
let clock: u32 = 0;

/** Notes which constraint raised a side. Returns whether the side is crawling. */
@inline export function noteCause(side: Side, linear: Linear): bool {
  const slot = slotAt(++clock);
  store<Side>(slot, side);
  store<Linear>(slot, linear, sizeof<usize>());
  return side.raises >= SUSPECT_RAISES && popcnt(side.raises) == 1;
}

/** `linear` has just lowered the upper bound of `target`, one of its terms. Returns false after a failure. */
export function breakCycle(linear: Linear, target: Side): bool {
  sum.clear();
  controls.clear();
  if (!addMultiple(linear, 1)) return true;
  for (let age: u32 = 1; age < <u32>HISTORY && sum.length > 0 && sum.length <= MOST_TERMS; age++) {
    const side = load<Side>(slotAt(clock - age)), cause = load<Linear>(slotAt(clock - age), sizeof<usize>());
    const index = side == target ? -1 : indexOf(side);
    if (index < 0 || !isTrue(cause.control)) continue;
    if (!eliminate(index, cause)) break;
    if (isViolated()) return failOnSum();
  }
  return true;
}

@inline function slotAt(time: u32): usize {
  return history + (time & (HISTORY - 1)) * sizeof<u64>();
}

function indexOf(side: Side): i32 {
  let index = sum.length - 1;
  spend(1 + (index >> 2));
  while (index >= 0 && sideOf(sum[index]) != side) index--;
  return index;
}

/** Adds the constraint that raised a term, so that the term cancels. Returns false if the numbers grow too large. */
function eliminate(index: i32, cause: Linear): bool {
  const side = sideOf(sum[index]);
  let place = 0;
  while (cause.entry(place).upperSide != side) place++;
  const own = coefficientOf(sum[index]), other = cause.entry(place).coefficient;
  const common = greatestCommonDivisor(own, other), factor = other / common;
  if (other > LARGEST_COEFFICIENT || abs(<f64>sum.constant * <f64>factor) > LARGEST_MAGNITUDE) return false;
  for (let i = 0; i < sum.length; i++) sum.terms[i] = makeTerm(coefficientOf(sum[i]) * factor, sideOf(sum[i]));
  sum.constant *= factor;
  return addMultiple(cause, own / common);
}

function addMultiple(linear: Linear, factor: i64): bool {
  if (abs(<f64>linear.bound * <f64>factor) > LARGEST_MAGNITUDE) return false;
  spend(sum.length + linear.size);
  for (let i = 0; i < linear.size; i++) {
    if (linear.entry(i).coefficient > LARGEST_COEFFICIENT) return false;
    sum.addSide(linear.entry(i).coefficient * factor, linear.entry(i).side);
  }
  sum.constant -= linear.bound * factor;
  controls.push(linear.control);
  sum.merge();
  const divisor = sum.divisor();
  sum.divideCoefficients(divisor);
  sum.constant = ceilDivide(sum.constant, divisor);
  for (let i = 0; i < sum.length; i++) if (coefficientOf(sum[i]) > LARGEST_COEFFICIENT) return false;
  return true;
}

function isViolated(): bool {
  let least = sum.constant, magnitude = 0.0;
  for (let i = 0; i < sum.length; i++) {
    least += coefficientOf(sum[i]) * sideOf(sum[i]).lower;
    magnitude += <f64>coefficientOf(sum[i]) * abs(<f64>sideOf(sum[i]).lower);
  }
  return magnitude < LARGEST_MAGNITUDE && least > 0;
}

function failOnSum(): bool {
  for (let i = 0; i < controls.length; i++) because(controls[i]);
  for (let i = 0; i < sum.length; i++) because(sideOf(sum[i]).literal);
  return fail(premised());
}
