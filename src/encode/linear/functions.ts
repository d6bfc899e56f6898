// Linear forms of extrema, array accesses, products and quotients. A product may be left as a curve.

import { type Ref, TRUE } from "../../flat/ref.ts";
import { IntSet } from "../../values/int_set.ts";
import type { Indicators } from "./indicators.ts";
import { difference, negated, type Program, type Term } from "./program.ts";

/** A minimum is the maximum of the negated terms. */
export function maximum(program: Program, candidates: readonly Term[], result: Term): void {
  const floor = candidates.reduce((most, term) => Math.max(most, program.least([term])), -Infinity);
  const excessOver = (term: Term): Term[] => [result, ...negated([term])];
  for (const term of candidates) program.post(excessOver(term), ">=", 0);
  const contenders = candidates.filter((term) => program.most([term]) >= floor);
  program.choice(contenders.length).forEach((wins, i) => program.post(excessOver(contenders[i]), "<=", 0, wins));
}

export function absolute(program: Program, x: Ref, result: Ref): void {
  const [isPositive, isNegative] = program.choice(2);
  for (const [sign, literal] of [[1, isPositive], [-1, isNegative]]) {
    program.post([[1, result], [-sign, x]], ">=", 0);
    program.post([[1, result], [-sign, x]], "<=", 0, literal);
  }
}

/** `result` is the entry whose literal is true. Exactly one is. */
function select(program: Program, entries: readonly (readonly [literal: Ref, entry: Term])[], result: Ref): void {
  const excessOver = (end: "least" | "most"): Term[] => [
    [1, result],
    ...entries.map(([literal, entry]): Term => [-program[end]([entry]), literal]),
  ];
  if (entries.every(([, [, ref]]) => program.isFixed(ref))) return program.post(excessOver("least"), "=", 0);
  for (const [terms, sense] of [[excessOver("least"), ">="], [excessOver("most"), "<="]] as const) {
    if (terms.every(([coefficient]) => Number.isFinite(coefficient))) program.post(terms, sense, 0);
  }
  for (const [literal, entry] of entries) program.post([[-1, result], entry], "=", 0, literal);
}

export function element(indicators: Indicators, index: Ref, first: number, array: readonly Term[], result: Ref): void {
  const positions = indicators.valuesOf(index, IntSet.range(first, first + array.length - 1));
  select(indicators.program, [...positions].map(([position, literal]) => [literal, array[position - first]]), result);
}

export function times(indicators: Indicators, x: Ref, y: Ref, result: Ref): void {
  if (x !== y || !indicators.isNarrow(x)) return void indicators.program.multiply(x, y, result);
  select(indicators.program, [...indicators.valuesOf(x)].map(([value, is]) => [is, [value * value, TRUE]]), result);
}

/** `dividend = quotient · divisor + remainder`, for whichever of the two results is given. */
export function divide(
  program: Program,
  dividend: Ref,
  divisor: Ref,
  results: { quotient?: Ref; remainder?: Ref },
): void {
  const lower = Math.min(program.lowerOf(dividend), 0), upper = Math.max(program.upperOf(dividend), 0);
  const largest = Math.max(-program.lowerOf(divisor), program.upperOf(divisor), 1);
  const isPositive = program.lowerOf(divisor) > 0, smallest = Math.max(program.lowerOf(divisor), 1);
  const {
    quotient = isPositive
      ? program.newColumn(Math.ceil(lower / smallest), Math.floor(upper / smallest), true)
      : program.newColumn(Math.min(lower, -upper), Math.max(upper, -lower), true),
    remainder = program.newColumn(Math.max(lower, 1 - largest), Math.min(upper, largest - 1), true),
  } = results;
  const size = isPositive ? divisor : program.newColumn(1, largest, true);
  if (!isPositive) absolute(program, divisor, size);
  const multiple: Term = program.isFixed(divisor)
    ? [program.lowerOf(divisor), quotient]
    : [1, program.multiply(quotient, divisor, program.newColumn(lower, upper, true))];
  program.post([multiple, ...difference(remainder, dividend)], "=", 0);
  const signs = lower === 0 ? [1] : upper === 0 ? [-1] : [1, -1];
  program.choice(signs.length).forEach((literal, i) => {
    for (const ref of [dividend, remainder]) program.post([[signs[i], ref]], ">=", 0, literal);
    program.post([[signs[i], remainder], [-1, size]], "<", 0);
  });
}
