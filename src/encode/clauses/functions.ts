// Integer functions. Small ones are tables over the direct encoding; large ones are circuits or case splits.

import { FALSE, not, TRUE } from "../../flat/ref.ts";
import { IntSet } from "../../values/int_set.ts";
import type { Literal } from "../formula.ts";
import { Adder } from "./binary.ts";
import type { ClauseBuilder } from "./builder.ts";
import { Groups } from "./groups.ts";
import { Integer } from "./integer.ts";
import { type LinearEncoder, term } from "./linear.ts";

/** A function of two integers is a table if it has at most this many entries. */
const MOST_ENTRIES = 4096;
/** Any higher power of 2 is out of range. */
const HIGHEST_EXPONENT = 53;

/** Not a safe integer where it is undefined or out of range. */
type Operation = (left: number, right: number) => number;

const magnitudeOf = (integer: Integer): number => Math.max(-integer.min, integer.max);

export class FunctionEncoder {
  readonly builder: ClauseBuilder;

  constructor(readonly linear: LinearEncoder) {
    this.builder = linear.builder;
  }

  times(left: Integer, right: Integer, product: Integer): void {
    const [few, many] = left.size <= right.size ? [left, right] : [right, left];
    if (few.size <= 2) {
      for (const value of few.values) {
        this.linear.equal([...value === 0 ? [] : [term(value, many)], term(-1, product)], 0, few.equals(value));
      }
    } else if (!this.#tabulate(left, right, product, (a, b) => a * b)) this.#multiply(left, right, product);
  }

  divide(dividend: Integer, divisor: Integer, quotient: Integer): void {
    if (this.#tabulate(dividend, divisor, quotient, (a, b) => (a - a % b) / b)) return;
    const reach = Math.max(0, magnitudeOf(divisor) - 1);
    const remainder = this.#within(
      Math.max(-reach, Math.min(0, dividend.min)),
      Math.min(reach, Math.max(0, dividend.max)),
    );
    this.#division(dividend, divisor, quotient, remainder);
  }

  remainder(dividend: Integer, divisor: Integer, remainder: Integer): void {
    if (this.#tabulate(dividend, divisor, remainder, (a, b) => a % b)) return;
    const reach = Math.ceil(magnitudeOf(dividend) / Math.max(1, divisor.min, -divisor.max));
    this.#division(
      dividend,
      divisor,
      this.#within(dividend.min >= 0 && divisor.min >= 0 ? 0 : -reach, reach),
      remainder,
    );
  }

  /** A chain of products, each of which takes in the base if the exponent is that high. */
  power(base: Integer, exponent: Integer, result: Integer): void {
    const hasChain = exponent.min >= 0 && exponent.max <= HIGHEST_EXPONENT;
    if (this.#tabulate(base, exponent, result, exactPower, hasChain ? MOST_ENTRIES : Infinity)) return;
    const one = this.#within(1, 1), limit = Math.max(1, magnitudeOf(result));
    let product = one;
    for (let count = 1; count <= exponent.max; count++) {
      const isUsed = exponent.atLeast(count);
      const factor = isUsed === TRUE ? base : new Integer(this.builder, base.domain.union(one.domain));
      if (factor !== base) this.linear.same(isUsed, factor, base);
      this.linear.same(not(isUsed), factor, one);
      const reach = Math.min(limit, magnitudeOf(product) * magnitudeOf(factor)), previous = product;
      product = count === 1 ? factor : this.#within(base.min >= 0 ? 0 : -reach, reach);
      if (count > 1) this.times(previous, factor, product);
    }
    this.linear.same(TRUE, product, result);
  }

  absolute(operand: Integer, result: Integer): void {
    const isPositive = operand.atLeast(0);
    this.linear.same(isPositive, operand, result);
    if (isPositive !== TRUE) this.linear.equal([term(1, operand), term(1, result)], 0, not(isPositive));
    this.builder.short(result.atLeast(0));
  }

  /** The maximum, or with a `sign` of -1 the minimum. */
  extremum(operands: readonly Integer[], result: Integer, sign: number): void {
    for (const operand of operands) this.linear.ordered(TRUE, operand, result, sign);
    if (result.isWide || operands.some(({ isWide }) => isWide)) {
      const choices = operands.map(() => this.builder.newLiteral());
      operands.forEach((operand, i) => this.linear.ordered(choices[i], result, operand, sign));
      return this.builder.clause(choices);
    }
    for (const value of result.values) {
      const reaches = (integer: Integer): Literal =>
        sign > 0 ? integer.atLeast(value) : not(integer.atLeast(value + 1));
      this.builder.clause([not(reaches(result)), ...operands.map(reaches)]);
    }
  }

  element(index: Integer, first: number, items: readonly Integer[], result: Integer): void {
    index.makeIndex(first, items.length);
    items.forEach((item, i) => this.linear.same(index.equals(first + i), item, result));
  }

  /** Each index gives its value, and each value needs one of its indices. */
  lookup(index: Integer, first: number, values: readonly number[], result: Integer): void {
    const { builder } = this, supports = new Groups<Literal>();
    index.makeIndex(first, values.length);
    values.forEach((value, i) => {
      const literal = index.equals(first + i);
      if (literal === FALSE) return;
      builder.short(not(literal), result.equals(value));
      supports.add(value, literal);
    });
    result.requireSupport(supports);
  }

  #within(min: number, max: number): Integer {
    return new Integer(this.builder, IntSet.range(min, max));
  }

  /** Returns false, and adds nothing, if the table would be too large. */
  #tabulate(left: Integer, right: Integer, result: Integer, operation: Operation, most = MOST_ENTRIES): boolean {
    const entries = left === right ? left.size : left.size * right.size;
    if (entries > most) return false;
    this.builder.expect(entries);
    for (const a of left.values) {
      for (const b of left === right ? [a] : right.values) {
        const value = operation(a, b), outcome = Number.isSafeInteger(value) ? result.equals(value) : FALSE;
        this.builder.short(not(left.equals(a)), not(right.equals(b)), outcome);
      }
    }
    return true;
  }

  /** `left · right + addend = result`, in binary. */
  #multiply(left: Integer, right: Integer, result: Integer, addend?: Integer): void {
    const adder = new Adder(this.builder);
    adder.addProduct(left.binary, right.binary);
    adder.addNumber(-1n, result.binary);
    if (addend) adder.addNumber(1n, addend.binary);
    adder.total().equals(TRUE, 0);
  }

  /** The remainder has the dividend's sign, and is nearer to zero than the divisor. */
  #division(dividend: Integer, divisor: Integer, quotient: Integer, remainder: Integer): void {
    const { builder, linear } = this, isPositive = divisor.atLeast(1);
    if (divisor.size > 1) this.#multiply(quotient, divisor, dividend, remainder);
    else if (divisor.min !== 0) {
      linear.equal([term(divisor.min, quotient), term(1, remainder), term(-1, dividend)], 0, TRUE);
    }
    builder.short(not(dividend.atLeast(0)), remainder.atLeast(0));
    builder.short(dividend.atLeast(1), not(remainder.atLeast(1)));
    for (const [condition, sign] of [[isPositive, 1], [not(isPositive), -1]]) {
      for (const side of condition === FALSE ? [] : [1, -1]) {
        linear.atMost([term(side, remainder), term(-sign, divisor)], -1, condition);
      }
    }
  }
}

function exactPower(base: number, exponent: number): number {
  if (Math.abs(base) === 1) return exponent % 2 === 0 ? 1 : base;
  if (exponent < 0) return base === 0 ? NaN : 0;
  if (base === 0) return exponent === 0 ? 1 : 0;
  return exponent > HIGHEST_EXPONENT ? NaN : Number(BigInt(base) ** BigInt(exponent));
}
