// Linear relations. Each takes two conditions: `holds` forces the relation, and `fails` its negation.

import { FALSE, not, TRUE } from "../../flat/ref.ts";
import type { Literal } from "../formula.ts";
import type { ClauseBuilder } from "./builder.ts";
import { Groups } from "./groups.ts";
import type { Integer } from "./integer.ts";
import { buildSum, type Term } from "./sum.ts";

/** Up to this many values, two integers are made equal value by value, which propagates holes too. */
const MOST_MATCHED = 64;
/** A term's product with each of its values is exact. */
const LARGEST_PRODUCT = 2 ** 51;

export const term = (coefficient: number, integer: Integer): Term => ({ coefficient, integer });

export class LinearEncoder {
  /** `allowance` is the number of clauses that a sum may take in unary. */
  constructor(readonly builder: ClauseBuilder, readonly allowance: number) {}

  /** `Σ terms ≤ bound`. */
  atMost(terms: readonly Term[], bound: number, holds: Literal, fails: Literal = FALSE): void {
    const literal = boundLiteral(terms, bound);
    if (literal !== undefined) return this.#tie(literal, holds, fails);
    const count = fails === FALSE ? asCount(terms, bound) : undefined;
    if (count?.bound === 1) return this.builder.atMostOne(holds, count.literals);
    if (count && count.bound === count.literals.length - 1) {
      return this.builder.clause([not(holds), ...count.literals.map(not)]);
    }
    const window = { low: bound, high: bound + 1, up: holds !== FALSE, down: fails !== FALSE };
    const sum = buildSum(this.builder, terms, window, this.allowance);
    if (window.up) sum.atMost(holds, bound);
    if (window.down) sum.atLeast(fails, bound + 1);
  }

  /** `Σ terms = value`. */
  equal(terms: readonly Term[], value: number, holds: Literal, fails: Literal = FALSE): void {
    const literal = valueLiteral(terms, value);
    if (literal !== undefined) return this.#tie(literal, holds, fails);
    if (terms.length === 2 && isExact(terms, value)) {
      const [few, many] = terms.toSorted((a, b) => a.integer.size - b.integer.size);
      const isSmall = holds === FALSE ? !few.integer.isWide : many.integer.size <= MOST_MATCHED;
      if (isSmall || few.integer.size === 1) return this.#match(few, many, value, holds, fails);
    }
    const count = fails === FALSE ? asCount(terms, value) : undefined;
    if (count && (count.bound === 1 || count.bound === count.literals.length - 1)) {
      const literals = count.bound === 1 ? count.literals : count.literals.map(not);
      this.builder.clause([not(holds), ...literals]);
      return this.builder.atMostOne(holds, literals);
    }
    const sum = buildSum(
      this.builder,
      terms,
      { low: value - 1, high: value + 1, up: true, down: true },
      this.allowance,
    );
    if (holds !== FALSE) sum.equals(holds, value);
    if (fails === FALSE) return;
    const [isLess, isMore] = this.builder.split(fails);
    sum.atMost(isLess, value - 1);
    sum.atLeast(isMore, value + 1);
  }

  /** `condition → left = right`. */
  same(condition: Literal, left: Integer, right: Integer): void {
    if (condition !== FALSE) this.equal([term(1, left), term(-1, right)], 0, condition);
  }

  /** `condition → left ≤ right`, or with a `sign` of -1, `left ≥ right`. */
  ordered(condition: Literal, left: Integer, right: Integer, sign = 1): void {
    this.atMost([term(sign, left), term(-sign, right)], 0, condition);
  }

  /** One at-most-one for each value. Where there are no spare values, each must also be taken. */
  allDifferent(integers: readonly Integer[]): void {
    const takers = new Groups<Literal>();
    integers.forEach((integer, i) => {
      for (const value of integer.isWide ? [] : integer.values) {
        takers.add(value, integer.equals(value));
      }
      for (const other of integer.isWide ? integers.filter((other, j) => j < i || !other.isWide) : []) {
        this.equal([term(1, integer), term(-1, other)], 0, FALSE, TRUE);
      }
    });
    const narrowCount = integers.filter(({ isWide }) => !isWide).length;
    if (takers.size < narrowCount) return this.builder.short(FALSE);
    for (const literals of takers.values()) {
      this.builder.atMostOne(TRUE, literals);
      if (takers.size === narrowCount) this.builder.clause(literals);
    }
  }

  #tie(literal: Literal, holds: Literal, fails: Literal): void {
    this.builder.short(not(holds), literal);
    this.builder.short(not(fails), not(literal));
  }

  #match(few: Term, many: Term, value: number, holds: Literal, fails: Literal): void {
    const { builder } = this;
    for (const own of few.integer.values) {
      const literal = few.integer.equals(own), partner = takes(many, value - few.coefficient * own);
      builder.short(not(holds), not(literal), partner);
      builder.short(not(fails), not(literal), not(partner));
    }
    for (const own of holds === FALSE || few.integer.size === 1 ? [] : many.integer.values) {
      builder.short(not(holds), not(many.integer.equals(own)), takes(few, value - many.coefficient * own));
    }
  }
}

/** The literal of `Σ terms ≤ bound`, if an integer has one for it. */
export function boundLiteral(terms: readonly Term[], bound: number): Literal | undefined {
  if (terms.length !== 1 || Math.abs(terms[0].coefficient) !== 1) return undefined;
  const [{ coefficient, integer }] = terms;
  return coefficient > 0 ? not(integer.atLeast(bound + 1)) : integer.atLeast(-bound);
}

/** The literal of `Σ terms = value`, if an integer has one for it. */
export function valueLiteral(terms: readonly Term[], value: number): Literal | undefined {
  return terms.length === 1 ? takes(terms[0], value) : undefined;
}

function isExact(terms: readonly Term[], constant: number): boolean {
  return Math.abs(constant) <= LARGEST_PRODUCT &&
    terms.every(({ coefficient, integer }) =>
      Math.abs(coefficient) * Math.max(-integer.min, integer.max) <= LARGEST_PRODUCT
    );
}

/** The literal that says a term has this value. */
function takes({ coefficient, integer }: Term, value: number): Literal {
  return value % coefficient === 0 ? integer.equals(value / coefficient) : FALSE;
}

/** The sum as a number of true literals, and the constant on that scale, if each term is a literal or its negative. */
function asCount(terms: readonly Term[], constant: number): { literals: Literal[]; bound: number } | undefined {
  const isUnit = ({ coefficient, integer }: Term): boolean =>
    Math.abs(coefficient) === 1 && integer.min === 0 && integer.max === 1;
  if (!terms.every(isUnit)) return undefined;
  const literals = terms.map(({ coefficient, integer }) => integer.equals(coefficient > 0 ? 1 : 0));
  return { literals, bound: constant + terms.filter(({ coefficient }) => coefficient < 0).length };
}
