// Posting linear comparisons: the choice among a literal, a propagator for two variables, and the general ones.

import { addShortClause } from "../../sat/database";
import { FALSE, Literal, not, TRUE } from "../../sat/literal";
import { isFalse } from "../../sat/trail";
import { equalLiteral } from "../literals";
import { newView } from "../view";
import { Equal } from "./equal";
import { postAtMostZero } from "./linear";
import { NotEqual } from "./not_equal";
import { coefficientOf, sideOf, Terms } from "./terms";

/** The literal for `terms = 0`, where there is at most one term. */
export function unaryValueLiteral(terms: Terms): Literal {
  if (terms.length == 0) return terms.constant == 0 ? TRUE : FALSE;
  const coefficient = coefficientOf(terms[0]);
  if (terms.constant % coefficient != 0) return FALSE;
  return equalLiteral(newView(sideOf(terms[0])), -terms.constant / coefficient);
}

/** `control → terms = 0`, for normalised terms. */
export function postZero(control: Literal, terms: Terms): void {
  if (isFalse(control)) return;
  if (terms.constant % terms.divisor() != 0) return addShortClause(not(control));
  if (terms.length == 2 && sideOf(terms[0]).hasValueLiterals && sideOf(terms[1]).hasValueLiterals) {
    const x = newView(sideOf(terms[0]), coefficientOf(terms[0]), terms.constant);
    new Equal(control, x, newView(sideOf(terms[1]).opposite, coefficientOf(terms[1])));
    return;
  }
  postAtMostZero(control, terms);
  terms.negate();
  postAtMostZero(control, terms);
}

/** `control → terms ≠ 0`, for two or more normalised terms. */
export function postNotZero(control: Literal, terms: Terms): void {
  if (!isFalse(control) && terms.constant % terms.divisor() == 0) new NotEqual(control, terms);
}
