// Loads the functional constraints: arithmetic, extrema and elements.

import { Vector } from "../base/vector";
import { addShortClause } from "../sat/database";
import { Literal, not, TRUE } from "../sat/literal";
import { postLookup } from "./constraints/clauses";
import { postZero } from "./constraints/comparison";
import { Divide, Remainder } from "./constraints/division";
import { isBoolean, postElement } from "./constraints/element";
import { postMaximum } from "./constraints/maximum";
import { Power } from "./constraints/power";
import { Terms } from "./constraints/terms";
import { Times } from "./constraints/times";
import { atLeastLiteral, equalLiteral } from "./literals";
import { readValue, readValues, readView, readViews } from "./reader";
import { newSparse } from "./sparse";
import { constantView, newView, View } from "./view";

/** Up to this many values, a remainder by a constant is a table, which also finds the values that cannot be. */
const LARGEST_TABLE = 256;

const values = new Vector<i64>();

export function loadTimes(): void {
  const x = readView(), y = readView(), product = readView();
  if (x == y) new Power(x, constantView(2), product);
  else if (!isBoolean(x) || !isBoolean(y) || !isBoolean(product)) new Times(x, y, product);
  else postAnd(atLeastLiteral(x, 1), atLeastLiteral(y, 1), atLeastLiteral(product, 1));
}

export function loadPower(): void {
  const base = readView(), exponent = readView();
  new Power(base, exponent, readView());
}

export function loadDivide(): void {
  const x = readView(), y = readDivisor();
  new Divide(x, y, readView());
}

export function loadRemainder(): void {
  const x = readView(), y = readDivisor(), remainder = readView(), side = x.side;
  if (!y.isFixed || y.lower == 0 || !side.isDense || side.upper - side.lower >= LARGEST_TABLE) {
    new Remainder(x, y, remainder);
    if (!y.isFixed && !side.integer.isWide) postQuotient(x, y, remainder);
    return;
  }
  values.clear();
  for (let value = side.lower; value <= side.upper; value++) values.push(x.fromSide(value) % y.lower);
  postLookup(newView(side, 1, -side.lower), values, remainder);
}

export function loadAbs(): void {
  const x = readView(), result = readView(), both = new Vector<View>();
  both.push(x);
  both.push(x.negated);
  addShortClause(atLeastLiteral(result, 0));
  postMaximum(both, result);
}

/** `sign` is 1 for a maximum, and -1 for a minimum. */
export function loadExtremum(sign: i64): void {
  const array = readViews();
  for (let i = 0; i < array.length; i++) array[i] = array[i].transformed(sign, 0);
  postMaximum(array, readView().transformed(sign, 0));
}

export function loadElement(): void {
  const index = readIndexFromZero(), array = readViews();
  postElement(index, array, readView());
}

export function loadLookup(): void {
  const index = readIndexFromZero(), array = readValues(values);
  postLookup(index, array, readView());
}

function readIndexFromZero(): View {
  const index = readView();
  return index.transformed(1, -readValue());
}

function readDivisor(): View {
  const divisor = readView();
  addShortClause(not(equalLiteral(divisor, 0)));
  return divisor;
}

/** `x = quotient · y + remainder`, through which the remainder's bounds reach a divisor that is not fixed. */
function postQuotient(x: View, y: View, remainder: View): void {
  const most = max(x.upper, -x.lower), quotient = newView(newSparse(-most, most));
  const multiple = newView(newSparse(min<i64>(x.lower, 0), max<i64>(x.upper, 0))), terms = new Terms();
  new Divide(x, y, quotient);
  new Times(quotient, y, multiple);
  terms.add(1, multiple);
  terms.add(1, remainder);
  terms.add(-1, x);
  terms.normalize();
  postZero(TRUE, terms);
}

function postAnd(a: Literal, b: Literal, both: Literal): void {
  addShortClause(not(both), a);
  addShortClause(not(both), b);
  addShortClause(both, not(a), not(b));
}
