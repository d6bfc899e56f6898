// Replaces the product of a bounded integer and a bounded column by rows: the integer is written in binary, and the
// product with each bit is exact in McCormick's four inequalities.

import { not, type Ref, TRUE, variableOf } from "../../flat/ref.ts";
import type { Curve, Program, Term } from "./program.ts";

const widthOf = (program: Program, x: Ref): number => program.upperOf(x) - program.lowerOf(x);

/** The factor to write in binary, if the curve has one. */
export function integerFactor(program: Program, { shape, x, y }: Curve): Ref | undefined {
  if (shape !== "product") return undefined;
  const factors = widthOf(program, y) < widthOf(program, x) ? [y, x] : [x, y];
  return factors.find((factor) => program.isInteger[variableOf(factor)]);
}

/** Does nothing unless it can replace every curve. */
export function expandProducts(program: Program): void {
  const isBounded = ({ x, y }: Curve): boolean => Number.isFinite(widthOf(program, x) + widthOf(program, y));
  if (!program.curves.every((curve) => integerFactor(program, curve) !== undefined && isBounded(curve))) return;
  const expansions = new Map<Ref, Term[]>();
  for (const curve of program.curves) {
    program.span = curve.span;
    const integer = integerFactor(program, curve)!, other = integer === curve.x ? curve.y : curve.x;
    if (!expansions.has(integer)) expansions.set(integer, bitsOf(program, integer));
    const parts = expansions.get(integer)!.map(([weight, bit]): Term => [weight, masked(program, other, bit)]);
    program.post([[program.lowerOf(integer), other], ...parts, [-1, curve.result]], "=", 0);
  }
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
