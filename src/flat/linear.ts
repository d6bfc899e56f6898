// Linear constraints and definitions. `from` is a position in `builder.terms`: each function takes the sum of the terms
// above it and a constant, and pops them. Terms may repeat a variable, be fixed or negated, or have a zero coefficient.

import { IntSet } from "../values/int_set.ts";
import { controlIn, type FlatBuilder, FRESH } from "./builder.ts";
import { compareFloats } from "./float_linear.ts";
import { compareIntegers } from "./integer_linear.ts";
import { FLOAT_SUM, SUM } from "./layout.ts";
import { BOOL_VARIABLE, FLOAT_VARIABLE, INT_VARIABLE } from "./model.ts";
import { FLOAT_EQ, FLOAT_LE, FLOAT_LT } from "./operators.ts";
import { type Context, not, type Ref, TRUE } from "./ref.ts";
import { addDown, addUp } from "./rounding.ts";
import { measure, normalise, stageTerms, tighten } from "./terms.ts";
import { postMember } from "./unary.ts";

export const LE = 0, LT = 1, EQ = 2, NE = 3;
export type Comparison = typeof LE | typeof LT | typeof EQ | typeof NE;

/** Compares the sum with zero. */
export function compareLinear(
  builder: FlatBuilder,
  comparison: Comparison,
  from: number,
  constant: number,
  isFloat: boolean,
  context: Context,
): Ref {
  return postLinear(builder, comparison, from, constant, isFloat, controlIn(context));
}

export function member(builder: FlatBuilder, x: Ref, set: IntSet, context: Context): Ref {
  return postMember(builder, x, set, controlIn(context));
}

export function postLinear(
  builder: FlatBuilder,
  comparison: Comparison,
  from: number,
  constant: number,
  isFloat: boolean,
  control: Ref,
): Ref {
  const bound = -normalise(builder, from, constant, isFloat), sign = comparison === NE ? 1 : 0;
  const isEquation = comparison >= EQ, isStrict = comparison === LT;
  const literal = isFloat
    ? compareFloats(builder, isEquation ? FLOAT_EQ : isStrict ? FLOAT_LT : FLOAT_LE, from, bound, control ^ sign)
    : compareIntegers(builder, isEquation, from, isStrict ? bound - 1 : bound, control ^ sign);
  builder.terms.length = from;
  return literal ^ sign;
}

/** A variable that is equal to the sum. */
export function defineLinear(
  builder: FlatBuilder,
  from: number,
  constant: number,
  isFloat: boolean,
  result: Ref = FRESH,
): Ref {
  const { terms, variables } = builder;
  constant = normalise(builder, from, constant, isFloat);
  if (result >= 0 && !canBeDefined(builder, from, variables.resolve(result))) {
    terms.push(-1, result);
    builder.enforce(postLinear(builder, EQ, from, constant, isFloat, TRUE));
    return result;
  }
  const sum = existingSum(builder, from, constant, isFloat) ?? defineSum(builder, from, constant, isFloat, result);
  terms.length = from;
  return sum;
}

/** `coefficient · x + constant`. */
export function defineAffine(
  builder: FlatBuilder,
  coefficient: number,
  x: Ref,
  constant: number,
  isFloat: boolean,
  result: Ref,
): Ref {
  builder.terms.push(coefficient, x);
  return defineLinear(builder, builder.terms.length - 1, constant, isFloat, result);
}

/** Whether `result` is an unfixed number apart from the sum's terms. If not, their equation may be simpler. */
function canBeDefined({ terms, variables }: FlatBuilder, from: number, result: Ref): boolean {
  if (variables.isFixed(result) || variables.kindOf(result) === BOOL_VARIABLE) return false;
  for (let i = from; i < terms.length; i++) if (terms.refs[i] === result) return false;
  return true;
}

/** The constant, variable or negated literal that the sum is, if any. */
function existingSum(builder: FlatBuilder, from: number, constant: number, isFloat: boolean): Ref | undefined {
  const { terms, variables } = builder;
  if (terms.length === from || !Number.isFinite(constant)) {
    return isFloat ? variables.floatConstant(constant) : variables.intConstant(constant);
  }
  if (terms.length - from > 1) return undefined;
  const x = terms.refs[from], coefficient = terms.coefficients[from];
  if (coefficient === 1 && constant === 0) return x;
  return coefficient === -1 && constant === 1 && variables.kindOf(x) === BOOL_VARIABLE ? not(x) : undefined;
}

function defineSum(builder: FlatBuilder, from: number, constant: number, isFloat: boolean, result: Ref): Ref {
  const { terms, variables } = builder, x = terms.refs[from], sign = terms.coefficients[from];
  const { min, max } = measure(builder, from, isFloat), lower = addDown(min, constant), upper = addUp(max, constant);
  // A shifted or mirrored integer has the same holes.
  const isView = !isFloat && terms.length - from === 1 && Math.abs(sign) === 1;
  const domain = isView && variables.hasHoles(x) ? shifted(variables.domainOf(x), sign, constant) : undefined;
  stageTerms(builder, from, constant);
  const sum = isFloat
    ? builder.define(FLOAT_SUM, result, FLOAT_VARIABLE, lower, upper)
    : builder.define(SUM, result, INT_VARIABLE, lower, upper, domain);
  if (sum !== result) return sum;
  tighten(builder, from, addDown(variables.lowerOf(sum), -constant), addUp(variables.upperOf(sum), -constant));
  if (isView && variables.hasHoles(sum)) {
    variables.restrict(x, shifted(variables.domainOf(sum), sign, -sign * constant) ?? IntSet.ALL);
  }
  return sum;
}

/** The values `sign · value + offset`, unless one is too large to be exact. */
function shifted(set: IntSet, sign: number, offset: number): IntSet | undefined {
  const ends = set.ranges.map((end) => sign * end + offset + 0);
  if (ends.some((end) => Number.isFinite(end) && !Number.isSafeInteger(end))) return undefined;
  return new IntSet(sign > 0 ? ends : ends.reverse());
}
