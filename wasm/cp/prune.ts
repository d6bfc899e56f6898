// How propagators narrow domains. Each function takes effect at once, and returns false after a failure.

import { FALSE, Literal, NO_LITERAL, not, TRUE } from "../sat/literal";
import { Reason } from "../sat/reason";
import { assign, decisionLevel, isFalse, isTrue } from "../sat/trail";
import { absorb, contradict, raiseSparse } from "./channel";
import { denseBound } from "./dense";
import { because, becauseOf, premised, sidePremise } from "./explain";
import { Side } from "./integer";
import { equalLiteral, findValueLiteral } from "./literals";
import { newTransient, Threshold, thresholdFrom } from "./sparse";
import { View } from "./view";
import { checkBound, checkInference } from "./witness";

/** A bound that rises this often in one round is crawling, and is left for the search to narrow. */
const MOST_RAISES = 1 << 7;

/** In a wider domain, one value is not worth the literals that it would take to remove it. */
const WIDEST_WITH_HOLES = 128;

/** Counts the runs to a fixpoint. */
let round = 0;

@inline export function beginRound(): void {
  round++;
}

export function setTrue(literal: Literal, reason: Reason): bool {
  if (isTrue(literal)) return true;
  if (!ASC_NO_ASSERT) checkInference(reason, literal);
  if (isFalse(literal)) return contradict(reason, not(literal));
  assign(literal, reason);
  return absorb();
}

/** The reason's premises cannot all hold. */
@inline export function fail(reason: Reason): bool {
  return setTrue(FALSE, reason);
}

export function raiseSide(side: Side, value: i64, reason: Reason): bool {
  if (value <= side.lower) return true;
  if (!ASC_NO_ASSERT) checkBound(reason, side, value);
  if (value > side.upper) return contradict(reason, sidePremise(side.opposite, 1 - value));
  if (side.isDense) {
    assign(denseBound(side, value), reason);
    return absorb();
  }
  side.raises = side.raisedIn == round ? side.raises + 1 : 1;
  side.raisedIn = round;
  if (side.raises > MOST_RAISES) return true;
  const threshold = thresholdFrom(changetype<Threshold>(side.cursor), value);
  if (threshold.from <= value) assign(threshold.literal, reason);
  else if (decisionLevel() > 0) assign(newTransient(side, value), reason);
  else if (!raiseSparse(side, value, TRUE)) return false;
  return absorb();
}

@inline export function setLower(x: View, value: i64, reason: Reason): bool {
  return raiseSide(x.side, x.toSide(value), reason);
}

@inline export function setUpper(x: View, value: i64, reason: Reason): bool {
  return setLower(x.negated, -value, reason);
}

export function setValue(x: View, value: i64, reason: Reason): bool {
  return setLower(x, value, reason) && setUpper(x, value, reason);
}

/** Away from the bounds, it may do nothing: to a dense integer not given to `allowHoles`, or a wide sparse one. */
export function removeValue(x: View, value: i64, reason: Reason): bool {
  const side = x.side, target = x.toSide(value);
  if (target < side.lower || target > side.upper || x.fromSide(target) != value) return true;
  let equal = findValueLiteral(side, target);
  if (equal == NO_LITERAL) {
    if (target == side.lower) return stepPast(side, reason);
    if (target == side.upper) return stepPast(side.opposite, reason);
    if (side.isDense || side.upper - side.lower > WIDEST_WITH_HOLES) return true;
    equal = equalLiteral(x, value);
  }
  return setTrue(not(equal), reason);
}

/** Raises the bound by one, given a reason why its own value is impossible. */
function stepPast(side: Side, reason: Reason): bool {
  becauseOf(reason);
  because(side.literal);
  return raiseSide(side, side.lower + 1, premised());
}
