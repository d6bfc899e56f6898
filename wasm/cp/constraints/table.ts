// Tables as clauses that keep domain consistency (Bacchus, 2007): a row implies its values, and a value needs one of
// its rows. A value that only one row has serves as that row's literal, and two columns need no such literals at all.
// A table that allows nearly everything becomes a clause for each combination that it lacks.

import { sortByKeys } from "../../base/sort";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { addClause, addShortClause } from "../../sat/database";
import { FALSE, Literal, NO_LITERAL, not, TRUE } from "../../sat/literal";
import { INFINITE } from "../arithmetic";
import { newBoolean } from "../atom";
import { contains, domainSize, nextValue } from "../domain";
import { equalLiteral } from "../literals";
import { newView, View } from "../view";
import { postOutside, postSome } from "./clauses";
import { postZero } from "./comparison";
import { coefficientOf, sideOf, Terms } from "./terms";

/** An equation becomes a table if its terms, but for the one with most values, have at most this many combinations. */
const MOST_COMBINATIONS = 1 << 14;

/** A table is loose if it has this fraction of all the combinations. */
const LOOSE = 0.75;

/** The offsets of the rows that are still possible, sorted by the column at hand, and their values in it. */
const rows = new Vector<i32>();
const keys = new Vector<i64>();
/** By row. */
const rowLiterals = new Vector<Literal>();
const supports = new Vector<Literal>();
/** Clauses, each ended by `NO_LITERAL`. */
const forbidden = new Vector<Literal>();

export function postTable(xs: Vector<View>, cells: Vector<i64>): void {
  const width = xs.length;
  if (width == 0) return;
  rows.clear();
  spend(4 * cells.length);
  for (let row = 0; row < cells.length; row += width) {
    let column = 0;
    while (column < width && contains(xs[column], cells[row + column])) column++;
    if (column == width) rows.push(row);
  }
  if (rows.length == 0) return addShortClause(FALSE);
  if (width > 2 && postIfLoose(xs, cells)) return;
  rowLiterals.clear();
  rowLiterals.resize(cells.length / width, width == 1 ? TRUE : NO_LITERAL);
  for (let column = 0; column < width && width > 2; column++) adoptUniqueValues(xs, cells, column);
  for (let column = 0; column < width; column++) postColumn(xs, cells, column);
}

/** Returns whether the table was loose enough. */
function postIfLoose(xs: Vector<View>, cells: Vector<i64>): bool {
  let combinations = 1.0;
  for (let i = 0; i < xs.length; i++) combinations *= xs[i].side.integer.isWide ? Infinity : <f64>domainSize(xs[i]);
  if (combinations * LOOSE > rows.length) return false;
  // The sort is stable, so this leaves the rows in lexicographic order.
  for (let column = xs.length - 1; column >= 0; column--) sortRows(cells, column);
  forbidden.clear();
  supports.clear();
  listMissing(xs, cells, 0, rows.length);
  for (let i = 0; i < forbidden.length; i++) {
    if (forbidden[i] != NO_LITERAL) {
      supports.push(forbidden[i]);
    } else {
      addClause(supports);
      supports.clear();
    }
  }
  return true;
}

/** The rows `from` up to `to` begin with the values that `supports` denies. Lists each sequel that they lack. */
function listMissing(xs: Vector<View>, cells: Vector<i64>, from: i32, to: i32): void {
  const column = supports.length;
  if (from == to) {
    for (let i = 0; i < column; i++) forbidden.push(supports[i]);
    forbidden.push(NO_LITERAL);
  }
  if (from == to || column == xs.length) return;
  const x = xs[column];
  for (let value = x.lower; value <= x.upper; value++) {
    value = nextValue(x, value);
    const first = from;
    while (from < to && cells[rows[from] + column] == value) from++;
    supports.push(not(equalLiteral(x, value)));
    listMissing(xs, cells, first, from);
    supports.pop();
  }
}

function sortRows(cells: Vector<i64>, column: i32): void {
  keys.clear();
  for (let i = 0; i < rows.length; i++) keys.push(cells[rows[i] + column]);
  sortByKeys<i32>(rows, keys);
}

function adoptUniqueValues(xs: Vector<View>, cells: Vector<i64>, column: i32): void {
  sortRows(cells, column);
  for (let i = 0; i < rows.length; i++) {
    const isShared = (i > 0 && keys[i - 1] == keys[i]) || (i + 1 < rows.length && keys[i + 1] == keys[i]);
    if (!isShared) rowLiterals[rows[i] / xs.length] = equalLiteral(xs[column], keys[i]);
  }
}

function postColumn(xs: Vector<View>, cells: Vector<i64>, column: i32): void {
  const x = xs[column], width = xs.length;
  let from = -INFINITE;
  sortRows(cells, column);
  for (let i = 0; i < rows.length;) {
    const value = keys[i], taken = equalLiteral(x, value);
    for (supports.clear(); i < rows.length && keys[i] == value; i++) {
      if (width == 2) {
        supports.push(equalLiteral(xs[1 - column], cells[rows[i] + 1 - column]));
        continue;
      }
      const row = rows[i] / width;
      if (rowLiterals[row] == NO_LITERAL) rowLiterals[row] = newBoolean();
      supports.push(rowLiterals[row]);
      if (width > 1) addShortClause(not(rowLiterals[row]), taken);
    }
    postSome(taken, supports);
    postOutside(TRUE, x, from, value - 1);
    from = value + 1;
  }
  postOutside(TRUE, x, from, INFINITE);
}

const views = new Vector<View>();
const row = new Vector<i64>();
const solutions = new Vector<i64>();

/** `terms = 0`, as the table of its solutions too if they are few. The index of a matrix needs that. */
export function postZeroOnValues(terms: Terms): void {
  if (terms.isWide) return postZero(TRUE, terms);
  let combinations = 1.0;
  views.clear();
  for (let i = 0; i < terms.length; i++) views.push(newView(sideOf(terms[i]), coefficientOf(terms[i])));
  for (let i = 1; i < views.length; i++) {
    if (domainSize(views[i]) <= domainSize(views[0])) continue;
    const widest = views[i];
    views[i] = views[0];
    views[0] = widest;
  }
  for (let i = 1; i < views.length; i++) combinations *= <f64>domainSize(views[i]);
  if (views.length > 1 && combinations <= MOST_COMBINATIONS) {
    solutions.clear();
    row.resize(views.length, 0);
    listSolutions(views.length - 1, -terms.constant);
    postTable(views, solutions);
  }
  postZero(TRUE, terms);
}

/** Tries each value of the terms up to `last`, which must add up to `rest`. */
function listSolutions(last: i32, rest: i64): void {
  if (last == 0) {
    row[0] = rest;
    for (let i = 0; i < row.length; i++) solutions.push(row[i]);
    return;
  }
  const x = views[last];
  for (let value = x.lower; value <= x.upper; value++) {
    row[last] = value = nextValue(x, value);
    listSolutions(last - 1, rest - value);
  }
}
