// The pool of the relaxation's rows, which hold in every solution. Their numbers are integers, small enough to be exact
// as doubles; a row that would need larger ones is left out.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { SparseMatrix } from "../../lp/sparse_matrix";
import { Literal, not, TRUE } from "../../sat/literal";
import { isFact } from "../../sat/trail";
import { Side } from "../integer";
import { View } from "../view";
import { columnOfInteger, columnOfVariable, columns } from "./columns";

const LARGEST_MAGNITUDE = 1e12;

export const rows = new SparseMatrix();
/** By row: it is at most this, or if it is an equation, exactly. */
export const limits = new Vector<f64>();
export const isEquation = new Vector<bool>();
/** By row, more than the absolute values of its terms and its limit can add up to. */
export const magnitudes = new Vector<f64>();

/** The row under construction: by column its coefficient, the columns that have one, and a constant. */
const coefficients = new Vector<f64>();
const used = new Vector<i32>();
let constant = 0.0;
let magnitude = 0.0;
/** The greatest value that it can have, at most. */
let greatest = 0.0;

export function addConstant(value: f64): void {
  constant += value;
  greatest += value;
  magnitude += abs(value);
}

export function addLiteral(coefficient: f64, literal: Literal): void {
  if (isFact(literal)) return addConstant(coefficient);
  if (isFact(not(literal))) return;
  if (literal & 1) addConstant(coefficient);
  addColumn(literal & 1 ? -coefficient : coefficient, columnOfVariable(literal), 0, 1);
}

export function addSide(coefficient: f64, side: Side): void {
  if (side.rootLower == side.rootUpper) return addConstant(coefficient * <f64>side.lower);
  if (side.isBinary) {
    addConstant(coefficient * <f64>side.first);
    return addLiteral(coefficient, side.boundBase);
  }
  const own = side.integer.side;
  addColumn(side == own ? coefficient : -coefficient, columnOfInteger(own), <f64>own.rootLower, <f64>own.rootUpper);
}

export function addView(coefficient: f64, x: View): void {
  addConstant(coefficient * <f64>x.offset);
  addSide(coefficient * <f64>x.scale, x.side);
}

/** Ends the row as `control → row ≤ 0`. */
export function endAtMostZero(control: Literal = TRUE): void {
  const isNeeded = greatest > 0 && !isFact(not(control));
  if (isNeeded) addLiteral(-greatest, not(control));
  endRow(isNeeded, false);
}

export function endZero(): void {
  endRow(true, true);
}

function addColumn(coefficient: f64, column: i32, lower: f64, upper: f64): void {
  coefficients.resize(columns.length, 0);
  used.push(column);
  coefficients[column] += coefficient;
  greatest += coefficient * (coefficient > 0 ? upper : lower);
  magnitude += abs(coefficient) * max(abs(lower), abs(upper));
}

function endRow(isNeeded: bool, equates: bool): void {
  const row = rows.addLine(used.length);
  spend(4 + used.length);
  for (let i = 0; i < used.length; i++) {
    if (coefficients[used[i]] != 0) rows.append(row, used[i], coefficients[used[i]]);
    coefficients[used[i]] = 0;
  }
  if (isNeeded && magnitude <= LARGEST_MAGNITUDE && rows.lengthOf(row) > 1) {
    limits.push(-constant);
    isEquation.push(equates);
    magnitudes.push(magnitude);
  } else {
    rows.removeLastLine();
  }
  used.clear();
  constant = magnitude = greatest = 0;
}
