// Reads the arguments of the host's program, and knows what each variable of the flat model became.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Literal, NO_LITERAL, TRUE, variableOf } from "../sat/literal";
import { INFINITE } from "./arithmetic";
import { newBoolean } from "./atom";
import { mention } from "./search/graph";
import { booleanView, View } from "./view";

/** By flat variable. A Boolean gets its literal at its first use, and its view at its first use as an integer. */
export const flatLiterals = new Vector<Literal>();
export const flatViews = new Vector<View | null>();

let program: usize = 0;
let cursor = 0;

export function openProgram(address: usize, variables: i32): void {
  program = address;
  flatLiterals.resize(variables, NO_LITERAL);
  flatViews.resize(variables, null);
  flatLiterals[0] = TRUE;
}

export function seek(index: i32): void {
  cursor = index;
}

export function readNumber(): f64 {
  return load<f64>(program + <usize>(cursor++) * sizeof<f64>());
}

/** A count, a code, a variable or a flat reference. */
export function readIndex(): i32 {
  return <i32>readNumber();
}

export function readValue(): i64 {
  return <i64>max(min(readNumber(), <f64>INFINITE), <f64>-INFINITE);
}

export function readView(): View {
  return viewOf(readIndex());
}

export function readValues(values: Vector<i64> = new Vector<i64>()): Vector<i64> {
  for (let left = startList(values); left > 0; left--) values.push(readValue());
  return values;
}

export function readViews(views: Vector<View> = new Vector<View>()): Vector<View> {
  for (let left = startList(views); left > 0; left--) views.push(readView());
  return views;
}

export function readLiterals(literals: Vector<Literal> = new Vector<Literal>()): Vector<Literal> {
  for (let left = startList(literals); left > 0; left--) literals.push(literalOf(readIndex()));
  return literals;
}

export function literalOf(reference: i32): Literal {
  const variable = variableOf(reference);
  mention(variable);
  if (flatLiterals[variable] == NO_LITERAL) flatLiterals[variable] = newBoolean();
  return flatLiterals[variable] ^ (reference & 1);
}

/** Makes a flat Boolean the same as a literal, unless it already has one. Returns whether it did. */
export function adoptLiteral(reference: i32, literal: Literal): bool {
  if (flatLiterals[variableOf(reference)] != NO_LITERAL) return false;
  mention(variableOf(reference));
  flatLiterals[variableOf(reference)] = literal ^ (reference & 1);
  return true;
}

export function viewOf(reference: i32): View {
  const variable = variableOf(reference);
  let view = flatViews[variable];
  if (view) mention(variable);
  else flatViews[variable] = view = booleanView(literalOf(reference & ~1));
  return reference & 1 ? view.transformed(-1, 1) : view;
}

function startList<List>(list: List): i32 {
  const length = readIndex();
  list.clear();
  list.reserve(length);
  spend(length);
  return length;
}
