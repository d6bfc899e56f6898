// Loads the relations, which may have a control literal. One that says no more than a literal of its only variable
// makes the control that very literal.

import { Instruction } from "../../src/solve/cp/codes";
import { Vector } from "../base/vector";
import { addShortClause } from "../sat/database";
import { FALSE, Literal, NO_LITERAL, not, TRUE } from "../sat/literal";
import { postInside, postOutside, postSome } from "./constraints/clauses";
import { postNotZero, postZero, unaryValueLiteral } from "./constraints/comparison";
import { postAtMostZero, unaryBoundLiteral } from "./constraints/linear";
import { Terms } from "./constraints/terms";
import { atLeastLiteral, atMostLiteral, equalLiteral } from "./literals";
import {
  adoptLiteral,
  control,
  isHalf,
  literalOf,
  readLiterals,
  readValue,
  readValues,
  readView,
  readViews,
} from "./reader";
import { View } from "./view";

const literals = new Vector<Literal>();
const values = new Vector<i64>();
const views = new Vector<View>();
const terms = new Terms();

export function loadOr(): void {
  const holds = literalOf(control);
  postSome(holds, readLiterals(literals));
  for (let i = 0; i < literals.length && !isHalf && holds != TRUE; i++) addShortClause(holds, not(literals[i]));
}

/** `Σ coefficients · integers - constant`, normalised. It lasts until the next call. */
export function readTerms(): Terms {
  readValues(values);
  readViews(views);
  terms.clear();
  for (let i = 0; i < views.length; i++) terms.add(values[i], views[i]);
  terms.constant -= readValue();
  terms.normalize();
  return terms;
}

export function loadLinear(instruction: Instruction): void {
  const terms = readTerms();
  if (terms.length <= 1) {
    const literal = instruction == Instruction.LinearLe ? unaryBoundLiteral(terms) : unaryValueLiteral(terms);
    return equate(instruction == Instruction.LinearNe ? not(literal) : literal);
  }
  const holds = literalOf(control), fails = isHalf ? FALSE : not(holds);
  if (instruction == Instruction.LinearLe) {
    postAtMostZero(holds, terms);
    terms.negate();
    terms.constant++;
    return postAtMostZero(fails, terms);
  }
  postNotZero(instruction == Instruction.LinearNe ? holds : fails, terms);
  postZero(instruction == Instruction.LinearEq ? holds : fails, terms);
}

export function loadMember(): void {
  const x = readView(), ranges = readValues(values), literal = memberLiteral(x, ranges);
  if (literal != NO_LITERAL) return equate(literal);
  const holds = literalOf(control);
  postInside(holds, x, ranges);
  for (let i = 0; i < ranges.length && !isHalf; i += 2) postOutside(not(holds), x, ranges[i], ranges[i + 1]);
}

/** The literal for `x ∈ ranges`, if that is one bound or one value; else `NO_LITERAL`. */
function memberLiteral(x: View, ranges: Vector<i64>): Literal {
  if (ranges.length != 2) return NO_LITERAL;
  if (ranges[0] <= x.lower) return atMostLiteral(x, ranges[1]);
  if (ranges[1] >= x.upper) return atLeastLiteral(x, ranges[0]);
  return ranges[0] == ranges[1] ? equalLiteral(x, ranges[0]) : NO_LITERAL;
}

function equate(literal: Literal): void {
  if (!isHalf && adoptLiteral(control, literal)) return;
  const holds = literalOf(control);
  addShortClause(not(holds), literal);
  if (!isHalf) addShortClause(holds, not(literal));
}
