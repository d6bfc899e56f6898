// The non-linear functions of numbers. Each returns its result, with bounds from those of its arguments, or a linear
// definition where it is one. Division, remainder and power constrain their arguments to where they are defined.

import { IntSet } from "../values/int_set.ts";
import * as integer from "../values/integer.ts";
import { and, postClause } from "./boolean.ts";
import { type FlatBuilder, FRESH, Inconsistency } from "./builder.ts";
import { defineAffine } from "./linear.ts";
import { BOOL_VARIABLE, FLOAT_VARIABLE, INT_VARIABLE } from "./model.ts";
import * as op from "./operators.ts";
import { FALSE, MIXED, not, type Ref } from "./ref.ts";
import { divideDown, divideUp, multiplyDown, multiplyUp } from "./rounding.ts";
import { sortRefs } from "./stacks.ts";
import { postEquals } from "./unary.ts";
import type { Variables } from "./variables.ts";

type Operation = (a: number, b: number) => number;

const numberKind = (isFloat: boolean): number => isFloat ? FLOAT_VARIABLE : INT_VARIABLE;

/** The least or the greatest value of an operation at the corners of its arguments' bounds. */
function atCorners(variables: Variables, a: Ref, b: Ref, choose: typeof Math.min, operation: Operation): number {
  const aLower = variables.lowerOf(a), aUpper = variables.upperOf(a);
  const bLower = variables.lowerOf(b), bUpper = variables.upperOf(b);
  return choose(
    operation(aLower, bLower),
    operation(aLower, bUpper),
    operation(aUpper, bLower),
    operation(aUpper, bUpper),
  );
}

const leastMagnitude = (variables: Variables, x: Ref): number =>
  Math.max(0, variables.lowerOf(x), -variables.upperOf(x));
const greatestMagnitude = (variables: Variables, x: Ref): number =>
  Math.max(-variables.lowerOf(x), variables.upperOf(x));

function stagePair({ constraints, variables }: FlatBuilder, a: Ref, b: Ref): void {
  constraints.stage(variables.resolve(a));
  constraints.stage(variables.resolve(b));
}

function excludeZero(builder: FlatBuilder, x: Ref): void {
  builder.enforce(not(postEquals(builder, builder.variables.resolve(x), 0, FALSE)));
}

export function times(builder: FlatBuilder, a: Ref, b: Ref, isFloat: boolean, result: Ref = FRESH): Ref {
  const { variables } = builder;
  a = variables.resolve(a);
  b = variables.resolve(b);
  if (variables.isFixed(a)) return defineAffine(builder, variables.lowerOf(a), b, 0, isFloat, result);
  if (variables.isFixed(b)) return defineAffine(builder, variables.lowerOf(b), a, 0, isFloat, result);
  if (variables.kindOf(a) === BOOL_VARIABLE && variables.kindOf(b) === BOOL_VARIABLE) return and(builder, a, b, MIXED);
  const least = leastMagnitude(variables, a);
  const lower = a === b ? multiplyDown(least, least) : atCorners(variables, a, b, Math.min, multiplyDown);
  const upper = atCorners(variables, a, b, Math.max, multiplyUp);
  stagePair(builder, Math.min(a, b), Math.max(a, b));
  return builder.define(isFloat ? op.FLOAT_TIMES : op.TIMES, result, numberKind(isFloat), lower, upper);
}

export function divide(builder: FlatBuilder, a: Ref, b: Ref, isFloat: boolean, result: Ref = FRESH): Ref {
  if (isFloat) return divideFloats(builder, a, b, result);
  const { variables } = builder;
  excludeZero(builder, b);
  if (variables.isFixed(b) && greatestMagnitude(variables, b) === 1) return times(builder, a, b, false, result);
  let lower = atCorners(variables, a, b, Math.min, quotient), upper = atCorners(variables, a, b, Math.max, quotient);
  if (leastMagnitude(variables, b) === 0) lower = -(upper = greatestMagnitude(variables, a));
  if (lower === upper) return variables.intConstant(lower);
  stagePair(builder, a, b);
  return builder.define(op.DIVIDE, result, INT_VARIABLE, lower, upper);
}

const quotient: Operation = (a, b) => Number.isFinite(b) ? Math.trunc(a / b) + 0 : 0;

function divideFloats(builder: FlatBuilder, a: Ref, b: Ref, result: Ref): Ref {
  const { variables } = builder;
  if (variables.isFixed(b)) {
    const divisor = variables.lowerOf(b);
    if (divisor === 0) throw new Inconsistency();
    if (variables.isFixed(a)) return variables.floatConstant(variables.lowerOf(a) / divisor);
    return defineAffine(builder, 1 / divisor, a, 0, true, result);
  }
  stagePair(builder, a, b);
  if (leastMagnitude(variables, b) === 0) {
    return builder.definePartial(op.FLOAT_DIVIDE, result, FLOAT_VARIABLE, -Infinity, Infinity);
  }
  const lower = atCorners(variables, a, b, Math.min, divideDown);
  const upper = atCorners(variables, a, b, Math.max, divideUp);
  return builder.define(op.FLOAT_DIVIDE, result, FLOAT_VARIABLE, lower, upper);
}

export function remainder(builder: FlatBuilder, a: Ref, b: Ref, result: Ref = FRESH): Ref {
  const { variables } = builder;
  excludeZero(builder, b);
  if (greatestMagnitude(variables, a) < leastMagnitude(variables, b)) return variables.resolve(a);
  const aLower = variables.lowerOf(a), aUpper = variables.upperOf(a), limit = greatestMagnitude(variables, b) - 1;
  if (variables.isFixed(b) && quotient(aLower, limit + 1) === quotient(aUpper, limit + 1)) {
    return defineAffine(builder, 1, a, aLower % (limit + 1) - aLower, false, result);
  }
  const lower = Math.max(Math.min(aLower, 0), -limit), upper = Math.min(Math.max(aUpper, 0), limit);
  if (lower === upper) return variables.intConstant(0);
  stagePair(builder, a, b);
  return builder.define(op.REMAINDER, result, INT_VARIABLE, lower, upper);
}

export function power(builder: FlatBuilder, base: Ref, exponent: Ref, result: Ref = FRESH): Ref {
  const { variables } = builder;
  if (variables.upperOf(exponent) < 0) excludeZero(builder, base);
  if (greatestMagnitude(variables, base) === 0) variables.restrictBounds(exponent, 0, Infinity);
  const least = variables.lowerOf(exponent), most = variables.upperOf(exponent);
  if (least === most) {
    if (least === 0) return variables.intConstant(1);
    if (least === 1) return variables.resolve(base);
    if (least === 2) return times(builder, base, base, false, result);
    if (variables.isFixed(base)) {
      return variables.intConstant(integer.safe(integer.power(variables.lowerOf(base), least)));
    }
  }
  const upper = Math.max(1, raise(greatestMagnitude(variables, base), most, multiplyUp));
  const lower = leastPower(variables, base, least, most);
  stagePair(builder, base, exponent);
  if (least < 0 && variables.allows(base, 0)) {
    return builder.definePartial(op.POWER, result, INT_VARIABLE, lower, upper);
  }
  return builder.define(op.POWER, result, INT_VARIABLE, lower, upper);
}

/** A lower bound on the powers of `base` with exponents from `least` to `most`. */
function leastPower(variables: Variables, base: Ref, least: number, most: number): number {
  const lower = variables.lowerOf(base), magnitude = leastMagnitude(variables, base);
  if (lower < 0 && (least < most || least % 2 !== 0)) return -raise(-lower, most, multiplyUp);
  return least < 0 || magnitude === 0 ? 0 : raise(magnitude, least, multiplyDown);
}

/** A bound on a power of a natural number. After 64 factors it no longer changes, or is too large to be kept. */
function raise(base: number, exponent: number, multiply: Operation): number {
  let product = 1;
  for (let i = Math.min(exponent, 64); i > 0; i--) product = multiply(product, base);
  return product > Number.MAX_SAFE_INTEGER ? Infinity : product;
}

export function absolute(builder: FlatBuilder, a: Ref, isFloat: boolean, result: Ref = FRESH): Ref {
  const { variables } = builder;
  if (result >= 0) {
    const most = variables.upperOf(result), least = variables.lowerOf(result);
    variables.restrictBounds(a, -most, most);
    if (!isFloat && least > 0) variables.restrict(a, IntSet.range(1 - least, least - 1).complement());
  }
  if (variables.lowerOf(a) >= 0) return variables.resolve(a);
  if (variables.upperOf(a) <= 0) return defineAffine(builder, -1, a, 0, isFloat, result);
  const domain = !isFloat && variables.hasHoles(a) ? magnitudes(variables.domainOf(a)) : undefined;
  builder.constraints.stage(variables.resolve(a));
  const operator = isFloat ? op.FLOAT_ABS : op.ABS;
  return builder.define(operator, result, numberKind(isFloat), 0, greatestMagnitude(variables, a), domain);
}

function magnitudes(set: IntSet): IntSet {
  const mirrored = new IntSet(set.ranges.map((end) => 0 - end).reverse());
  return set.union(mirrored).intersect(IntSet.range(0, Infinity));
}

export function minimum(builder: FlatBuilder, refs: readonly Ref[], isFloat: boolean, result: Ref = FRESH): Ref {
  return extremum(builder, refs, -1, isFloat, result);
}

export function maximum(builder: FlatBuilder, refs: readonly Ref[], isFloat: boolean, result: Ref = FRESH): Ref {
  return extremum(builder, refs, 1, isFloat, result);
}

/** The maximum, or with a negative sign the minimum. Values are compared after multiplying them by the sign. */
function extremum(builder: FlatBuilder, refs: readonly Ref[], sign: number, isFloat: boolean, result: Ref): Ref {
  const { variables, literals } = builder, from = literals.length;
  if (refs.length === 0) throw new Inconsistency();
  if (result >= 0) {
    const least = sign > 0 ? -Infinity : variables.lowerOf(result);
    const most = sign > 0 ? variables.upperOf(result) : Infinity;
    for (const ref of refs) variables.restrictBounds(ref, least, most);
  }
  let leader = refs[0], best = -Infinity;
  for (const ref of refs) {
    if (worstOf(variables, ref, sign) > worstOf(variables, leader, sign)) leader = ref;
    best = Math.max(best, -worstOf(variables, ref, -sign));
  }
  // An argument that cannot pass the leader's worst value does not matter.
  const worst = worstOf(variables, leader, sign);
  literals.push(variables.resolve(leader));
  for (const ref of refs) if (-worstOf(variables, ref, -sign) > worst) literals.push(variables.resolve(ref));
  const rivals = literals.refs;
  sortRefs(rivals, from, literals.length);
  let end = from + 1, isAllBoolean = variables.kindOf(rivals[from]) === BOOL_VARIABLE;
  for (let i = from + 1; i < literals.length; i++) {
    if (rivals[i] !== rivals[end - 1]) rivals[end++] = rivals[i];
    isAllBoolean &&= variables.kindOf(rivals[i]) === BOOL_VARIABLE;
  }
  if (isAllBoolean) {
    const negation = sign > 0 ? 0 : 1;
    for (let i = from; i < end; i++) rivals[i] ^= negation;
    literals.length = end;
    return postClause(builder, from, FRESH ^ negation) ^ negation;
  }
  literals.length = from;
  if (end - from === 1) return rivals[from];
  builder.constraints.stageList(rivals, from, end);
  return sign > 0
    ? builder.define(isFloat ? op.FLOAT_MAXIMUM : op.MAXIMUM, result, numberKind(isFloat), worst, best)
    : builder.define(isFloat ? op.FLOAT_MINIMUM : op.MINIMUM, result, numberKind(isFloat), 0 - best, 0 - worst);
}

/** The least value of `sign · x`. */
const worstOf = (variables: Variables, x: Ref, sign: number): number =>
  sign > 0 ? variables.lowerOf(x) : -variables.upperOf(x);
