// Reads the arguments of the host's program, and knows what each variable of the flat model became.

import { Instruction } from "../../src/solve/cp/codes";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Literal, NO_LITERAL, TRUE, variableOf } from "../sat/literal";
import { INFINITE } from "./arithmetic";
import { newBoolean } from "./atom";
import { mention } from "./search/graph";
import { booleanView, View } from "./view";

const INSTRUCTION_LENGTH = 4;

/** By flat variable. A Boolean gets its literal at its first use, and its view at its first use as an integer. */
export const flatLiterals = new Vector<Literal>();
export const flatViews = new Vector<View | null>();

export let instructionCount = 0;
/** Of the open instruction: its control in the flat model, and whether that only implies the constraint. */
export let control = 0;
export let isHalf = false;

let program: usize = 0;
let firstInstruction = 0;
let cursor = 0;

/** The program has `length` doubles, and its instructions start at `first`. */
export function openProgram(address: usize, first: i32, length: i32, variables: i32): void {
  program = address;
  firstInstruction = first;
  instructionCount = (length - first) / INSTRUCTION_LENGTH;
  flatLiterals.resize(variables, NO_LITERAL);
  flatViews.resize(variables, null);
  flatLiterals[0] = TRUE;
}

/** Its arguments are what the next reads give. */
export function openInstruction(index: i32): Instruction {
  cursor = firstInstruction + index * INSTRUCTION_LENGTH;
  const instruction = readIndex();
  control = readIndex();
  isHalf = readIndex() != 0;
  cursor = readIndex();
  return instruction;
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
