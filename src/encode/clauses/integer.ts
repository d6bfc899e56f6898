// An integer variable, in up to three encodings: direct, order and binary. Each is made when a constraint first asks
// for it, and is then channelled to those that exist. A wide integer is binary, with other literals made one by one.

import { FALSE, not, TRUE } from "../../flat/ref.ts";
import { IntSet } from "../../values/int_set.ts";
import type { Literal } from "../formula.ts";
import { BinaryNumber } from "./binary.ts";
import type { ClauseBuilder } from "./builder.ts";
import { firstAtLeast, Ladder } from "./unary.ts";

/** An integer with more values is wide. */
const MOST_VALUES = 2048;

export class Integer {
  readonly size: number;
  #values: number[] | undefined;
  /** For each of `values`, the literal that says it is taken. */
  #direct: Literal[] | undefined;
  #ladder: Ladder | undefined;
  #binary: BinaryNumber | undefined;
  #bounds: Map<number, Literal> | undefined;
  #equalities: Map<number, Literal> | undefined;

  /** With `isGreater`, the domain has two values, and that literal chooses. */
  constructor(readonly builder: ClauseBuilder, readonly domain: IntSet, isGreater?: Literal) {
    this.size = domain.size;
    if (this.size > 2) return;
    const literal = this.size === 1 ? FALSE : isGreater ?? builder.newLiteral();
    this.#direct = [not(literal), literal].slice(0, this.size);
    this.#ladder = new Ladder(this.values, [TRUE, literal, FALSE].slice(0, this.size + 1));
    if (this.max - this.min <= 1) this.#binary = new BinaryNumber(builder, [literal], BigInt(this.min));
  }

  get min(): number {
    return this.domain.min;
  }

  get max(): number {
    return this.domain.max;
  }

  get isWide(): boolean {
    return this.size > MOST_VALUES;
  }

  get values(): readonly number[] {
    if (!this.#values) this.builder.expect(this.size);
    return this.#values ??= this.domain.values();
  }

  /** Not of a wide integer. */
  get ladder(): Ladder {
    return this.#ladder ?? this.#makeLadder();
  }

  get binary(): BinaryNumber {
    return this.#binary ?? this.#makeBinary();
  }

  atLeast(value: number): Literal {
    if (value <= this.min || value > this.max) return value <= this.min ? TRUE : FALSE;
    if (!this.isWide) return this.ladder.atLeast(value);
    let literal = (this.#bounds ??= new Map()).get(value);
    if (literal === undefined) {
      this.#bounds.set(value, literal = this.builder.newLiteral());
      this.binary.atLeast(literal, value);
      this.binary.atMost(not(literal), value - 1);
    }
    return literal;
  }

  equals(value: number): Literal {
    if (!this.domain.has(value)) return FALSE;
    if (!this.isWide || this.#direct) return (this.#direct ?? this.#makeDirect())[firstAtLeast(this.values, value)];
    let literal = (this.#equalities ??= new Map()).get(value);
    if (literal === undefined) this.#equalities.set(value, literal = this.builder.and(this.binary.spell(value)));
    return literal;
  }

  /** `condition →` it is in the set. */
  confine(condition: Literal, set: IntSet): void {
    const { builder } = this, allowed = this.domain.intersect(set);
    if (allowed.size <= 1) return builder.short(not(condition), allowed.isEmpty ? FALSE : this.equals(allowed.min));
    const { ranges } = IntSet.range(this.min, this.max).difference(set);
    for (let i = 0; i < ranges.length; i += 2) {
      const first = ranges[i], last = ranges[i + 1];
      if (first === last) builder.short(not(condition), not(this.equals(first)));
      else builder.short(not(condition), not(this.atLeast(first)), this.atLeast(last + 1));
    }
  }

  /** Confines it to an array's indices. Each of them will need its literal, so even a wide index is direct. */
  makeIndex(first: number, length: number): void {
    if (this.size <= length) this.#direct ??= this.#makeDirect();
    this.confine(TRUE, IntSet.range(first, first + length - 1));
  }

  /** A value needs one of the literals listed for it. Of a wide integer, the caller excludes the values not listed. */
  requireSupport(supports: ReadonlyMap<number, readonly Literal[]>): void {
    for (const value of this.isWide ? supports.keys() : this.values) {
      this.builder.clause([not(this.equals(value)), ...supports.get(value) ?? []]);
    }
  }

  /** Makes sure that it has an encoding; with `isOrdered`, one in which a bound needs no new variable. */
  settle(isOrdered = false): void {
    if (isOrdered && !this.isWide) this.#ladder ??= this.#makeLadder();
    else if (isOrdered || (!this.#direct && !this.#ladder)) this.#binary ??= this.#makeBinary();
  }

  /** Of a settled integer. `values` is by literal. */
  valueIn(values: Int8Array): number {
    if (this.#ladder) return this.values[this.#ladder.steps.findIndex((step) => values[step] < 0) - 1];
    if (this.#direct) return this.values[this.#direct.findIndex((literal) => values[literal] > 0)];
    return this.binary.valueIn(values);
  }

  /** A settled integer as a constant and weighted literals, in the first that it has of order, binary and direct. */
  asSum(): { constant: bigint; terms: [weight: bigint, literal: Literal][] } {
    const constant = BigInt(this.min),
      ladder = this.#ladder,
      literals = ladder?.steps ?? (this.#binary ? undefined : this.#direct);
    if (!literals) return { constant, terms: this.binary.bits.map((bit, i) => [1n << BigInt(i), bit]) };
    const below = (i: number): bigint => ladder ? BigInt(this.values[i]) : constant;
    return { constant, terms: this.values.slice(1).map((value, i) => [BigInt(value) - below(i), literals[i + 1]]) };
  }

  /** Of a settled integer: literals of which one holds unless it has this value. It makes no new variable. */
  differsFrom(value: number): Literal[] {
    if (this.#direct) return [not(this.equals(value))];
    if (this.#ladder) return [not(this.atLeast(value)), this.atLeast(value + 1)];
    return this.binary.spell(value).map(not);
  }

  #makeDirect(): Literal[] {
    const { builder } = this, direct = this.#direct = this.values.map(() => builder.newLiteral());
    builder.clause(direct);
    if (this.#ladder) this.#channelDirectAndOrder();
    else if (this.#binary) this.#channelBinary();
    else builder.atMostOne(TRUE, direct);
    return direct;
  }

  #makeLadder(): Ladder {
    this.#ladder = Ladder.create(this.builder, this.values);
    if (this.#direct) this.#channelDirectAndOrder();
    else if (this.#binary) this.#channelBinary();
    return this.#ladder;
  }

  #makeBinary(): BinaryNumber {
    const { builder, min, max } = this, width = (BigInt(max) - BigInt(min)).toString(2).length;
    this.#binary = new BinaryNumber(builder, Array.from({ length: width }, () => builder.newLiteral()), BigInt(min));
    if (this.#direct || this.#ladder) {
      this.#channelBinary();
    } else {
      this.#binary.atMost(TRUE, max);
      const { ranges } = this.domain;
      for (let i = 1; i + 1 < ranges.length; i += 2) this.#excludeBinary(ranges[i] + 1, ranges[i + 1] - 1);
    }
    return this.#binary;
  }

  #channelDirectAndOrder(): void {
    const { builder } = this, { steps } = this.#ladder!;
    this.#direct!.forEach((literal, i) => {
      builder.short(not(literal), steps[i]);
      builder.short(not(literal), not(steps[i + 1]));
      builder.short(literal, not(steps[i]), steps[i + 1]);
    });
  }

  /** Some value is always taken, and it fixes the bits. */
  #channelBinary(): void {
    for (const value of this.values) {
      const [first, second] = this.differsFrom(value);
      for (const bit of this.binary.spell(value)) this.builder.short(bit, first, second);
    }
  }

  #excludeBinary(first: number, last: number): void {
    const isBelow = this.builder.newLiteral();
    this.binary.atMost(isBelow, first - 1);
    this.binary.atLeast(not(isBelow), last + 1);
  }
}
