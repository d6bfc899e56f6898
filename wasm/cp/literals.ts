// The lasting literal for a bound or a value of any integer, made if need be.

import { FALSE, Literal, NO_LITERAL, not, TRUE } from "../sat/literal";
import { decisionLevel } from "../sat/trail";
import { addValueLiterals, denseBound, denseValue } from "./dense";
import { Side } from "./integer";
import { ensureThreshold, findSparseValue, newSparseValue } from "./sparse";
import { View } from "./view";

/** For `side ≥ value`. Above level 0, the bounds must leave that open. */
export function sideBoundLiteral(side: Side, value: i64): Literal {
  if (value <= side.rootLower) return TRUE;
  if (value > side.rootUpper) return FALSE;
  return side.isDense ? denseBound(side, value) : ensureThreshold(side, value).literal;
}

/** For `x ≥ value`. Above level 0, the bounds must leave that open. */
@inline export function atLeastLiteral(x: View, value: i64): Literal {
  return sideBoundLiteral(x.side, x.toSide(value));
}

/** For `x ≤ value`. Above level 0, the bounds must leave that open. */
@inline export function atMostLiteral(x: View, value: i64): Literal {
  return atLeastLiteral(x.negated, -value);
}

/**
 * For `x = value`. Above level 0, the value must lie strictly between the bounds, and a dense integer without value
 * literals gives `NO_LITERAL`.
 */
export function equalLiteral(x: View, value: i64): Literal {
  const side = x.side, target = x.toSide(value);
  if (x.fromSide(target) != value || target < side.rootLower || target > side.rootUpper) return FALSE;
  if (side.rootLower == side.rootUpper) return TRUE;
  const existing = findValueLiteral(side, target);
  if (existing != NO_LITERAL) return existing;
  if (side.isDense && decisionLevel() == 0) addValueLiterals(side);
  if (side.hasValueLiterals) return denseValue(side, target);
  if (target == side.rootLower) return not(sideBoundLiteral(side, target + 1));
  if (target == side.rootUpper) return sideBoundLiteral(side, target);
  return side.isDense ? NO_LITERAL : newSparseValue(side, target);
}

/** For `side = value`, where the value is within the bounds of level 0; `NO_LITERAL` if there is none. */
@inline export function findValueLiteral(side: Side, value: i64): Literal {
  if (side.hasValueLiterals) return denseValue(side, value);
  return side.integer.hasGaps ? findSparseValue(side, value) : NO_LITERAL;
}

/** Lets propagators take values out of the middle of the domain. Only at level 0. */
export function allowHoles(x: View): void {
  if (x.side.isDense && !x.isFixed) addValueLiterals(x.side);
}
