// Replaces the product of a bounded integer and a bounded column by rows: the integer is written in binary, and the
// product with each bit is exact in McCormick's four inequalities.

import { not, type Ref, TRUE, variableOf } from "../../flat/ref.ts";
import type { Curve, Program, Term } from "./program.ts";

const widthOf = (program: Program, x: Ref): number => program.upperOf(x) - program.lowerOf(x);

/** A product as `(Σ integers) · other`. */
interface Split {
  readonly integers: readonly Term[];
  readonly other: Ref;
}

/** The floats that an equation makes a multiple of one integer, or a sum of literals, with a constant. */
function discreteFloats(program: Program): Map<Ref, Term[]> {
  const definitions = new Map<Ref, Term[]>();
  for (const { terms, sense, bound } of program.curves.length > 0 ? program.rows : []) {
    const floats = sense === "=" ? terms.filter(([, ref]) => !program.isInteger[variableOf(ref)]) : [];
    if (floats.length !== 1) continue;
    const [[scale, float]] = floats, rest = terms.filter(([, ref]) => ref !== float);
    if (rest.length > 1 && rest.some(([, ref]) => widthOf(program, ref) > 1)) continue;
    definitions.set(float, [
      [bound / scale, TRUE],
      ...rest.map(([coefficient, ref]): Term => [-coefficient / scale, ref]),
    ]);
  }
  return definitions;
}

/** By curve, its split if it has one. */
function splitsOf(program: Program): (Split | undefined)[] {
  const definitions = discreteFloats(program);
  return program.curves.map(({ shape, x, y }): Split | undefined => {
    if (shape !== "product") return undefined;
    const factors = widthOf(program, y) < widthOf(program, x) ? [y, x] : [x, y];
    const integer = factors.find((factor) => program.isInteger[variableOf(factor)]);
    if (integer !== undefined) return { integers: [[1, integer]], other: integer === x ? y : x };
    // A float's square is convex, which the interval solver can use and these rows cannot.
    const float = x === y ? undefined : factors.find((factor) => definitions.has(factor));
    return float === undefined ? undefined : { integers: definitions.get(float)!, other: float === x ? y : x };
  });
}

/** A curve that no bounds would let rows express. */
export function findNonLinear(program: Program): Curve | undefined {
  return program.curves[splitsOf(program).indexOf(undefined)];
}

/** Does nothing unless it can replace every curve. */
export function expandProducts(program: Program): void {
  const splits = splitsOf(program), isBounded = (x: Ref): boolean => Number.isFinite(widthOf(program, x));
  if (!splits.every((split) => split && isBounded(split.other) && split.integers.every(([, x]) => isBounded(x)))) {
    return;
  }
  const expansions = new Map<Ref, Term[]>();
  program.curves.forEach(({ result, span }, i) => {
    const { integers, other } = splits[i]!, parts: Term[] = [[-1, result]];
    program.span = span;
    for (const [scale, integer] of integers) {
      if (!expansions.has(integer)) expansions.set(integer, bitsOf(program, integer));
      parts.push([scale * program.lowerOf(integer), other]);
      for (const [weight, bit] of expansions.get(integer)!) parts.push([scale * weight, masked(program, other, bit)]);
    }
    program.post(parts, "=", 0);
  });
  program.curves = [];
}

/** Weighted literals that sum to the distance of `x` from its lower bound. */
function bitsOf(program: Program, x: Ref): Term[] {
  if (program.lowerOf(x) === 0 && program.upperOf(x) === 1) return [[1, x]];
  const bits: Term[] = [];
  for (let weight = 1; weight <= widthOf(program, x); weight *= 2) bits.push([weight, program.newBool()]);
  program.post([...bits, [program.lowerOf(x), TRUE], [-1, x]], "=", 0);
  return bits;
}

/** A column for `x · bit`. */
function masked(program: Program, x: Ref, bit: Ref): Ref {
  const lower = program.lowerOf(x), upper = program.upperOf(x);
  const product = program.newColumn(Math.min(lower, 0), Math.max(upper, 0), program.isInteger[variableOf(x)]);
  program.post([[1, product], [-lower, bit]], ">=", 0);
  program.post([[1, product], [-upper, bit]], "<=", 0);
  program.post([[1, x], [-1, product], [-lower, not(bit)]], ">=", 0);
  program.post([[1, x], [-1, product], [-upper, not(bit)]], "<=", 0);
  return product;
}
