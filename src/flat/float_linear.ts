// Linear constraints over floats. The canonical form is `Σ ≤ bound`, `Σ < bound` or `Σ = bound` with a positive first
// coefficient. One that has only integers in it becomes an integer constraint.

import { type FlatBuilder, truth } from "./builder.ts";
import { compareIntegers, isDifference } from "./integer_linear.ts";
import { FLOAT_VARIABLE } from "./model.ts";
import { FLOAT_EQ, FLOAT_LE, FLOAT_LT } from "./operators.ts";
import { FALSE, not, type Ref, TRUE } from "./ref.ts";
import { NOISE, snapped } from "./rounding.ts";
import { measure, stageTerms, tighten } from "./terms.ts";

/** Compares the normalised sum above `from` with `bound`, by `FLOAT_LE`, `FLOAT_LT` or `FLOAT_EQ`. */
export function compareFloats(builder: FlatBuilder, operator: number, from: number, bound: number, control: Ref): Ref {
  const { terms } = builder, { coefficients } = terms;
  if (terms.length === from || !Number.isFinite(bound)) {
    return truth(operator === FLOAT_EQ ? bound === 0 : operator === FLOAT_LT ? bound > 0 : bound >= 0);
  }
  if (terms.length - from === 1) {
    bound /= Math.abs(coefficients[from]);
    coefficients[from] = Math.sign(coefficients[from]);
  }
  if (isIntegral(builder, from) && (terms.length - from === 1 || Math.abs(bound) < Number.MAX_SAFE_INTEGER)) {
    bound = snapped(bound);
    if (operator === FLOAT_EQ && !Number.isInteger(bound)) return FALSE;
    const integer = operator === FLOAT_LT ? Math.ceil(bound) - 1 : Math.floor(bound);
    return compareIntegers(builder, operator === FLOAT_EQ, from, integer, control);
  }
  if (coefficients[from] > 0) return compareCanonical(builder, operator, from, bound, control);
  terms.negate(from);
  if (operator === FLOAT_EQ) return compareCanonical(builder, operator, from, -bound, control);
  return not(compareCanonical(builder, operator === FLOAT_LE ? FLOAT_LT : FLOAT_LE, from, -bound, not(control)));
}

function isIntegral({ terms, variables }: FlatBuilder, from: number): boolean {
  for (let i = from; i < terms.length; i++) {
    const coefficient = terms.coefficients[i];
    if (variables.kind[terms.refs[i] >> 1] === FLOAT_VARIABLE || (coefficient | 0) !== coefficient) return false;
  }
  return true;
}

function compareCanonical(builder: FlatBuilder, operator: number, from: number, bound: number, control: Ref): Ref {
  const { terms, variables } = builder, decided = decide(builder, operator, from, bound);
  if (decided !== undefined) return decided;
  if (operator === FLOAT_EQ && control === TRUE && bound === 0 && isDifference(builder, from)) {
    variables.unify(terms.refs[from], terms.refs[from + 1]);
    return TRUE;
  }
  if (control !== TRUE && (control !== FALSE || operator === FLOAT_EQ)) {
    stageTerms(builder, from, bound);
    return builder.relate(operator, control);
  }
  const least = control === FALSE || operator === FLOAT_EQ ? bound : -Infinity;
  const most = control === TRUE ? bound : Infinity;
  if (terms.length - from === 1) {
    variables.restrictBounds(terms.refs[from], least + 0, most + 0);
    // A bound cannot say that the comparison is strict.
    if (operator !== (control === TRUE ? FLOAT_LT : FLOAT_LE)) return control;
  }
  stageTerms(builder, from, bound);
  builder.relate(operator, control);
  if (terms.length - from > 1) tighten(builder, from, least, most);
  return control;
}

/** The comparison's truth, if the bounds give it. */
function decide(builder: FlatBuilder, operator: number, from: number, bound: number): Ref | undefined {
  const activity = measure(builder, from, true);
  const min = Math.abs(activity.min - bound) <= NOISE * activity.minMagnitude ? bound : activity.min;
  const max = Math.abs(activity.max - bound) <= NOISE * activity.maxMagnitude ? bound : activity.max;
  if (operator === FLOAT_EQ) return min > bound || max < bound ? FALSE : undefined;
  if (operator === FLOAT_LT) return max < bound ? TRUE : min >= bound ? FALSE : undefined;
  return max <= bound ? TRUE : min > bound ? FALSE : undefined;
}
