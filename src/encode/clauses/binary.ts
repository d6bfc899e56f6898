// Numbers in binary: weighted literals, the adders that sum them (Warners, 1998), and comparisons with a constant.

import { FALSE, not } from "../../flat/ref.ts";
import type { Literal } from "../formula.ts";
import type { ClauseBuilder } from "./builder.ts";

/** `offset + Σ 2^i · bits[i]`. */
export class BinaryNumber {
  constructor(readonly builder: ClauseBuilder, readonly bits: readonly Literal[], readonly offset: bigint) {}

  atMost(condition: Literal, bound: number | bigint): void {
    this.#atMost(condition, this.bits, BigInt(bound) - this.offset);
  }

  atLeast(condition: Literal, bound: number | bigint): void {
    this.#atMost(condition, this.bits.map(not), this.#largest - (BigInt(bound) - this.offset));
  }

  /** The literals that all hold when it has this value, which is within its range. */
  spell(value: number): Literal[] {
    const unsigned = BigInt(value) - this.offset;
    return this.bits.map((bit, i) => unsigned >> BigInt(i) & 1n ? bit : not(bit));
  }

  equals(condition: Literal, value: number): void {
    const unsigned = BigInt(value) - this.offset;
    if (unsigned < 0n || unsigned > this.#largest) return this.builder.short(not(condition));
    for (const literal of this.spell(value)) this.builder.short(not(condition), literal);
  }

  valueIn(values: Int8Array): number {
    return Number(this.bits.reduce((sum, bit, i) => values[bit] > 0 ? sum + (1n << BigInt(i)) : sum, this.offset));
  }

  get #largest(): bigint {
    return (1n << BigInt(this.bits.length)) - 1n;
  }

  /** Where the bound has a 0, the number has one too, unless it already lacks a higher 1 of the bound. */
  #atMost(condition: Literal, bits: readonly Literal[], bound: bigint): void {
    if (bound < 0n) return this.builder.short(not(condition));
    if (bound >= this.#largest) return;
    const excuses = [not(condition)];
    for (let i = bits.length - 1; i >= 0; i--) {
      if (bound >> BigInt(i) & 1n) excuses.push(not(bits[i]));
      else this.builder.clause([...excuses, not(bits[i])]);
    }
  }
}

/** A sum of weighted literals and a constant, kept as columns of literals that weigh a power of two. */
export class Adder {
  readonly #columns: Literal[][] = [];
  #offset = 0n;

  constructor(readonly builder: ClauseBuilder) {}

  add(weight: bigint, literal: Literal): void {
    if (literal === FALSE) return;
    if (weight < 0n) {
      this.#offset += weight;
      return this.add(-weight, not(literal));
    }
    for (let place = 0; weight > 0n; place++, weight >>= 1n) if (weight & 1n) this.#column(place).push(literal);
  }

  addNumber(factor: bigint, { bits, offset }: BinaryNumber): void {
    this.#offset += factor * offset;
    bits.forEach((bit, i) => this.add(factor << BigInt(i), bit));
  }

  /** `(a + A)(b + B) = a(b + B) + bA + AB`, where `a` and `b` are the offsets. */
  addProduct(left: BinaryNumber, right: BinaryNumber): void {
    this.addNumber(left.offset, right);
    left.bits.forEach((leftBit, i) => {
      this.add(right.offset << BigInt(i), leftBit);
      right.bits.forEach((rightBit, j) => this.add(1n << BigInt(i + j), this.builder.and([leftBit, rightBit])));
    });
  }

  /** Each column is a queue, which keeps the circuit shallow. */
  total(): BinaryNumber {
    const bits: Literal[] = [];
    for (let place = 0; place < this.#columns.length; place++) {
      const column = this.#column(place);
      for (let next = 0; next + 1 < column.length; next += 3) {
        const isHalf = next + 2 === column.length, [a, b, c = FALSE] = column.slice(next, next + 3);
        const [sum, carry] = this.#fullAdder(a, b, c);
        column.push(sum);
        this.#column(place + 1).push(carry);
        if (isHalf) break;
      }
      bits.push(column.at(-1) ?? FALSE);
    }
    return new BinaryNumber(this.builder, bits, this.#offset);
  }

  #column(place: number): Literal[] {
    return this.#columns[place] ??= [];
  }

  /** The clauses are their own mirror image, and complete for propagation. */
  #fullAdder(first: Literal, second: Literal, third: Literal): [sum: Literal, carry: Literal] {
    const { builder } = this, outputs: [Literal, Literal] = [builder.newLiteral(), builder.newLiteral()];
    for (const sign of [0, 1]) {
      const inputs = [first ^ sign, second ^ sign, third ^ sign], sum = outputs[0] ^ sign, carry = outputs[1] ^ sign;
      for (let i = 0; i < 3; i++) {
        const a = inputs[i], b = inputs[(i + 1) % 3];
        builder.short(not(a), not(b), carry);
        builder.short(not(a), sum, carry);
      }
      builder.short(not(inputs[0]), not(inputs[1]), not(inputs[2]), sum);
    }
    return outputs;
  }
}
