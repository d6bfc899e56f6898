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

/** With `followsBest`, variables take their values in the best solution (Demirović, Chu and Stuckey, 2018). */
export function activityDecision(followsBest: bool): Literal {
  const literal = mostActiveLiteral(), goal = objective;
  if (literal == NO_LITERAL) return integerDecision();
  const atom = atomOf(literal);
  if (goal && atom.claim == Claim.AtLeast && atom.side.integer == goal.side.integer) {
    return atom.side == goal.side ? not(literal) : literal;
  }
  return followsBest && hasIncumbent() ? asInBest(literal) : literal;
}

/** When every literal has a value, sparse integers may still lie between two of theirs. */
function integerDecision(): Literal {
  const goal = objective;
  let index = firstFree.value;
  while (index < integers.length && (integers[index].side.isFixed || (goal && integers[index] == goal.side.integer))) {
    index++;
  }
  firstFree.set(index);
  if (index == integers.length) return goal && !goal.isFixed ? approach(goal.side, goal.side.lower) : NO_LITERAL;
  const side = integers[index].side;
  return approach(side, hasIncumbent() ? side.best : 0);
}

function approach(side: Side, value: i64): Literal {
  if (value > side.lower && value < side.upper) return sideBoundLiteral(side, value);
  if (value >= side.upper) side = side.opposite;
  const width = side.upper - side.lower, isHalved = width > MANY_VALUES && (side.integer.weight & 1) == 1;
  return not(sideBoundLiteral(side, side.lower + 1 + (isHalved ? width >> 1 : 0)));
}
