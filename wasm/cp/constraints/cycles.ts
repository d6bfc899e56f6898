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
import { View } from "../view";
import { Linear } from "./linear";
import { coefficientOf, makeTerm, sideOf, Terms } from "./terms";

/** A bound is suspect each time that its count of raises in one round reaches a power of two from this one on. */
const SUSPECT_RAISES = 8;
const HISTORY = 512;
const MOST_TERMS = 64;
const LARGEST_COEFFICIENT: i64 = 1 << 20;
const LARGEST_CONSTANT: i64 = 1 << 41;
const LARGEST_MAGNITUDE = 1e18;

/** `sum ≤ 0` follows from `controls`. */
const sum = new Terms();
const controls = new Vector<Literal>();

/** Why a side rose: a linear constraint, or else `control → from ≤ to`. */
@unmanaged class Cause {
  side: Side;
  linear: Linear | null;
  control: Literal;
  from: View;
  to: View;
}

/** A ring of the latest inferences. Some may have been undone. */
const history = memory.data(HISTORY * offsetof<Cause>());
let clock: u32 = 0;
/** The cause at hand, as `addend ≤ 0`. */
const addend = new Terms();

/** Notes that `linear` has just raised a side. Returns false after a failure. */
@inline export function noteLinearCause(side: Side, linear: Linear): bool {
  const cause = causeAt(++clock);
  cause.side = side;
  cause.linear = linear;
  cause.control = linear.control;
  return !isCrawling(side) || breakCycle();
}

/** Notes that `control → from ≤ to` has just raised `to`. Returns false after a failure. */
export function noteCopyCause(control: Literal, from: View, to: View): bool {
  const cause = causeAt(++clock);
  cause.side = to.side;
  cause.linear = null;
  cause.control = control;
  cause.from = from;
  cause.to = to;
  return !isCrawling(to.side) || breakCycle();
}

@inline function causeAt(time: u32): Cause {
  return changetype<Cause>(history + (time & (HISTORY - 1)) * offsetof<Cause>());
}

@inline function isCrawling(side: Side): bool {
  return side.raises >= SUSPECT_RAISES && popcnt(side.raises) == 1;
}

function breakCycle(): bool {
  sum.clear();
  controls.clear();
  if (!loadAddend(causeAt(clock)) || !addMultiple(1)) return true;
  for (let age: u32 = 1; age < <u32>HISTORY && sum.length > 0 && sum.length <= MOST_TERMS; age++) {
    const cause = causeAt(clock - age), index = indexOf(sum, cause.side);
    if (index < 0 || !isTrue(cause.control)) continue;
    if (!loadAddend(cause) || !eliminate(index)) break;
    if (isViolated()) return failOnSum();
  }
  return true;
}

function indexOf(terms: Terms, side: Side): i32 {
  let index = terms.length - 1;
  spend(1 + (index >> 2));
  while (index >= 0 && sideOf(terms[index]) != side) index--;
  return index;
}

/** Here and below, false means that the numbers have grown too large to go on. */
function loadAddend(cause: Cause): bool {
  const linear = cause.linear;
  addend.clear();
  controls.push(cause.control);
  if (linear) {
    if (linear.size > MOST_TERMS) return false;
    for (let i = 0; i < linear.size; i++) addend.addSide(linear.entry(i).coefficient, linear.entry(i).side);
    addend.constant = -linear.bound;
  } else {
    addend.add(1, cause.from);
    addend.add(-1, cause.to);
  }
  return isModest(addend);
}

/** Adds the multiple of the addend that cancels a term. */
function eliminate(index: i32): bool {
  const own = coefficientOf(sum[index]), other = coefficientOf(addend[indexOf(addend, sideOf(sum[index]).opposite)]);
  const common = greatestCommonDivisor(own, other), factor = other / common;
  for (let i = 0; i < sum.length; i++) sum.terms[i] = makeTerm(coefficientOf(sum[i]) * factor, sideOf(sum[i]));
  sum.constant *= factor;
  return addMultiple(own / common);
}

function addMultiple(factor: i64): bool {
  spend(sum.length + addend.length);
  for (let i = 0; i < addend.length; i++) sum.addSide(coefficientOf(addend[i]) * factor, sideOf(addend[i]));
  sum.constant += addend.constant * factor;
  sum.merge();
  const divisor = sum.divisor();
  sum.divideCoefficients(divisor);
  sum.constant = ceilDivide(sum.constant, divisor);
  return isModest(sum);
}

function isModest(terms: Terms): bool {
  for (let i = 0; i < terms.length; i++) if (coefficientOf(terms[i]) > LARGEST_COEFFICIENT) return false;
  return abs(terms.constant) <= LARGEST_CONSTANT;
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
