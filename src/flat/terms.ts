// Work on the sum at the top of the builder's term stack: its canonical form, the range of its values, and the bounds
// that a limit on it gives to its variables.

import { evaluationError } from "../values/fault.ts";
import type { FlatBuilder } from "./builder.ts";
import { BOOL_VARIABLE, FLOAT_VARIABLE } from "./model.ts";
import { addDown, addUp, divideUp, multiplyDown, multiplyUp, NOISE } from "./rounding.ts";
import { sortRefs } from "./stacks.ts";
import { overflow } from "./variables.ts";

const SAFE = Number.MAX_SAFE_INTEGER;

/** A float's bound moves only by more than this part of its size, or two constraints could trade ever smaller steps. */
const LEAST_PROGRESS = 1e-6;

/** An integer keeps a value that a sum with float coefficients misses by no more than this. */
const INTEGER_MARGIN = 1e-9;

function checked(value: number, limit: number): number {
  if (Math.abs(value) <= limit) return value;
  return limit === SAFE ? overflow() : evaluationError("float overflow in a constraint");
}

/**
 * Leaves the terms above `from` sorted, over distinct variables that are neither fixed nor negated, and with no zero
 * coefficient. Returns `constant` plus what that took out of them. An infinite constant stays as it is.
 */
export function normalise(builder: FlatBuilder, from: number, constant: number, isFloat: boolean): number {
  const { terms, variables } = builder, { refs, coefficients, length } = terms, { lower, upper } = variables;
  const limit = isFloat ? Number.MAX_VALUE : SAFE;
  let end = from, isSorted = true, folded = 0, magnitude = Math.abs(constant);
  for (let i = from; i < length; i++) {
    const ref = variables.resolve(refs[i]), variable = ref >> 1;
    let coefficient = checked(coefficients[i], limit);
    if (ref & 1) {
      folded = checked(folded + coefficient, limit);
      coefficient = -coefficient;
    }
    if (lower[variable] === upper[variable]) {
      const value = checked(coefficient * lower[variable], limit);
      folded = checked(folded + value, limit);
      magnitude += Math.abs(value);
    } else if (coefficient !== 0) {
      if (end > from && refs[end - 1] >> 1 >= variable) isSorted = false;
      refs[end] = ref & ~1;
      coefficients[end++] = coefficient;
    }
  }
  terms.length = end;
  if (!isSorted) sortAndMerge(builder, from, limit);
  if (Math.abs(constant) === Infinity) return constant;
  const sum = checked(checked(constant, limit) + folded, limit);
  return isFloat && Math.abs(sum) <= NOISE * magnitude ? 0 : sum;
}

function sortAndMerge(builder: FlatBuilder, from: number, limit: number): void {
  const { terms, variables } = builder, { refs, coefficients, length } = terms;
  if (length - from === 2 && refs[from] !== refs[from + 1]) {
    const ref = refs[from], coefficient = coefficients[from];
    refs[from] = refs[from + 1];
    coefficients[from] = coefficients[from + 1];
    refs[from + 1] = ref;
    coefficients[from + 1] = coefficient;
    return;
  }
  if (builder.totals.length < variables.count) builder.totals = new Float64Array(2 * variables.count);
  const { totals } = builder;
  for (let i = from; i < length; i++) totals[refs[i] >> 1] = checked(totals[refs[i] >> 1] + coefficients[i], limit);
  sortRefs(refs, from, length);
  let end = from;
  for (let i = from; i < length; i++) {
    const variable = refs[i] >> 1;
    if (totals[variable] === 0) continue;
    refs[end] = refs[i];
    coefficients[end++] = totals[variable];
    totals[variable] = 0;
  }
  terms.length = end;
}

/** The range of a sum's values. There is one instance, which each `measure` overwrites. */
class Activity {
  /** The least and the greatest value, leaving out the terms that have none, and how many those are. */
  finiteMin = 0;
  finiteMax = 0;
  unboundedBelow = 0;
  unboundedAbove = 0;
  /** Of floats only: the sums of the absolute values that went into each end, to which rounding noise is relative. */
  minMagnitude = 0;
  maxMagnitude = 0;
  /** Of integers only. */
  isAllBoolean = false;

  get min(): number {
    return this.unboundedBelow > 0 ? -Infinity : this.finiteMin;
  }

  get max(): number {
    return this.unboundedAbove > 0 ? Infinity : this.finiteMax;
  }
}

const activity = new Activity();

/** Measures a normalised sum. */
export function measure(builder: FlatBuilder, from: number, isFloat: boolean): Readonly<Activity> {
  if (isFloat) return measureOutward(builder, from);
  const { refs, coefficients, length } = builder.terms, { lower, upper, kind } = builder.variables;
  let min = 0, max = 0, magnitude = 0, kinds = BOOL_VARIABLE;
  for (let i = from; i < length; i++) {
    const variable = refs[i] >> 1, a = coefficients[i] * lower[variable], b = coefficients[i] * upper[variable];
    min += a < b ? a : b;
    max += a < b ? b : a;
    magnitude += Math.abs(a) + Math.abs(b);
    kinds |= kind[variable];
  }
  if (magnitude > SAFE) return measureOutward(builder, from);
  activity.finiteMin = min;
  activity.finiteMax = max;
  activity.unboundedBelow = activity.unboundedAbove = 0;
  activity.isAllBoolean = kinds === BOOL_VARIABLE;
  return activity;
}

/** The slower way, for sums that are unbounded or that doubles do not hold exactly. */
function measureOutward(builder: FlatBuilder, from: number): Activity {
  const { refs, coefficients, length } = builder.terms, { lower, upper } = builder.variables;
  activity.finiteMin =
    activity.finiteMax =
    activity.minMagnitude =
    activity.maxMagnitude =
      0;
  activity.unboundedBelow = activity.unboundedAbove = 0;
  activity.isAllBoolean = false;
  for (let i = from; i < length; i++) {
    const variable = refs[i] >> 1, coefficient = coefficients[i];
    const least = (coefficient > 0 ? lower : upper)[variable], most = (coefficient > 0 ? upper : lower)[variable];
    if (Number.isFinite(least)) {
      activity.finiteMin = addDown(activity.finiteMin, multiplyDown(coefficient, least));
      activity.minMagnitude += Math.abs(coefficient * least);
    } else activity.unboundedBelow++;
    if (Number.isFinite(most)) {
      activity.finiteMax = addUp(activity.finiteMax, multiplyUp(coefficient, most));
      activity.maxMagnitude += Math.abs(coefficient * most);
    } else activity.unboundedAbove++;
  }
  return activity;
}

/**
 * Narrows the variables of the sum that was last measured, given that it lies in `least..most`, which its range must
 * meet. Returns whether any changed.
 */
export function tighten(builder: FlatBuilder, from: number, least: number, most: number): boolean {
  const { variables } = builder, { refs, coefficients, length } = builder.terms, { clock } = variables;
  const { unboundedBelow, unboundedAbove } = activity;
  const rise = most === Infinity ? Infinity : addUp(most, -activity.finiteMin);
  const fall = least === -Infinity ? Infinity : addUp(activity.finiteMax, -least);
  for (let i = from; i < length; i++) {
    const variable = refs[i] >> 1, lower = variables.lower[variable], upper = variables.upper[variable];
    const size = Math.abs(coefficients[i]), isRising = coefficients[i] > 0, width = size * (upper - lower);
    if (width <= rise && width <= fall) continue;
    const newUpper = reach(lower, isRising ? rise : fall, size, isRising ? unboundedBelow : unboundedAbove);
    const newLower = -reach(-upper, isRising ? fall : rise, size, isRising ? unboundedAbove : unboundedBelow);
    if (variables.kind[variable] !== FLOAT_VARIABLE) {
      variables.restrictBounds(refs[i], newLower - INTEGER_MARGIN, newUpper + INTEGER_MARGIN);
    } else if (isProgress(upper, newUpper) || isProgress(-lower, -newLower)) {
      variables.restrictBounds(refs[i], newLower + 0, newUpper);
    }
  }
  return variables.clock !== clock;
}

/** How far up a variable can go from `base` on the slack, given how many of the sum's terms have no such base. */
function reach(base: number, slack: number, size: number, unbounded: number): number {
  if (slack === Infinity) return Infinity;
  if (base === -Infinity) return unbounded === 1 ? divideUp(slack, size) : Infinity;
  return unbounded === 0 ? addUp(base, divideUp(Math.max(slack, 0), size)) : Infinity;
}

const isProgress = (upper: number, newUpper: number): boolean =>
  upper - newUpper > LEAST_PROGRESS * Math.max(1, Math.abs(newUpper));

/** Stages the coefficients and the variables above `from`, and a constant. */
export function stageTerms({ constraints, terms }: FlatBuilder, from: number, constant: number): void {
  constraints.stageList(terms.coefficients, from, terms.length);
  constraints.stageList(terms.refs, from, terms.length);
  constraints.stage(constant + 0);
}
