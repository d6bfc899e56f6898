// Decisions by activity, and the last resort of every strategy: they go on until each variable is fixed.

import { Literal, NO_LITERAL, not } from "../../sat/literal";
import { mostActiveLiteral } from "../../sat/order";
import { atomOf, Claim } from "../atom";
import { integers, Side } from "../integer";
import { sideBoundLiteral } from "../literals";
import { Trailed } from "../undo";
import { asInBest, hasIncumbent, objective } from "./incumbent";

/** An integer with more values than this is halved after each failure, so that it is not tried value by value. */
const MANY_VALUES = 16;

/** The integers before this one are fixed. */
const firstFree = new Trailed(0);

/**
 * Variables take their values in the best solution (Demirović, Chu and Stuckey, 2018). But the objective is kept low,
 * and if `isThrifty`, so is each costly side.
 */
export function activityDecision(isThrifty: bool): Literal {
  const literal = mostActiveLiteral();
  if (literal == NO_LITERAL) return integerDecision(isThrifty);
  const atom = atomOf(literal), indicator = atom.indicator;
  if (atom.claim == Claim.AtLeast && isKeptLow(atom.side, isThrifty)) return not(literal);
  if (atom.claim == Claim.AtLeast && isKeptLow(atom.side.opposite, isThrifty)) return literal;
  if (indicator && isKeptLow(indicator, isThrifty)) return not(literal);
  if (indicator && isKeptLow(indicator.opposite, isThrifty)) return literal;
  return hasIncumbent() ? asInBest(literal) : literal;
}

@inline function isKeptLow(side: Side, isThrifty: bool): bool {
  const goal = objective;
  return isThrifty ? side.isCostly : goal != null && goal.side == side;
}

/** When every literal has a value, sparse integers may still lie between two of theirs. */
function integerDecision(isThrifty: bool): Literal {
  const goal = objective;
  let index = firstFree.value;
  while (index < integers.length && (integers[index].side.isFixed || (goal && integers[index] == goal.side.integer))) {
    index++;
  }
  firstFree.set(index);
  if (index == integers.length) return goal && !goal.isFixed ? approach(goal.side, goal.side.lower) : NO_LITERAL;
  const side = integers[index].side, costly = side.isCostly ? side : side.opposite;
  if (costly.isCostly && (isThrifty || !hasIncumbent()) && !side.integer.isWide) return approach(costly, costly.lower);
  return approach(side, hasIncumbent() ? side.best : 0);
}

function approach(side: Side, value: i64): Literal {
  if (value > side.lower && value < side.upper) return sideBoundLiteral(side, value);
  if (value >= side.upper) side = side.opposite;
  const width = side.upper - side.lower, isHalved = width > MANY_VALUES && (side.integer.weight & 1) == 1;
  return not(sideBoundLiteral(side, side.lower + 1 + (isHalved ? width >> 1 : 0)));
}
