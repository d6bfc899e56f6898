// Copies the builder's live constraints into the finished model's form: sums become equations, a parity constraint takes
// in its control, and a relation whose control is negated becomes the opposite relation where there is one.

import { IntSet } from "../values/int_set.ts";
import type { FlatBuilder } from "./builder.ts";
import { DEAD, FIRST_NATIVE, FLOAT_SUM, isFunction, isLinear, SUM } from "./layout.ts";
import type { FlatAnnotation, FlatModel } from "./model.ts";
import * as op from "./operators.ts";
import { WANTED_FALSE, WANTED_TRUE } from "./polarity.ts";
import { readList } from "./reading.ts";
import { FALSE, isNegated, not, type Ref, TRUE } from "./ref.ts";
import { doubled } from "./stacks.ts";

type Extracted = Pick<FlatModel, "constraints" | "operators" | "constraintAnnotations">;

/** `renamed` has each variable's new ref. With `polarities`, reifications are weakened as far as they allow. */
export function extractConstraints(
  builder: FlatBuilder,
  renamed: Int32Array,
  polarities: Uint8Array | undefined,
  annotations: ReadonlyMap<number, readonly FlatAnnotation[]>,
): Extracted {
  const old = builder.constraints, extraction = new Extraction(builder, renamed);
  const constraintAnnotations = new Map<number, readonly FlatAnnotation[]>();
  for (let constraint = 0; constraint < old.count; constraint++) {
    if (old.operator[constraint] === DEAD) continue;
    const list = annotations.size > 0 ? annotations.get(constraint) : undefined;
    if (list) constraintAnnotations.set(extraction.count, list);
    extraction.copy(constraint, polarities ? polarities[constraint] : 0);
  }
  const { count, operator, control, half, defines, span, start, pool, operators } = extraction;
  return {
    constraints: { count, operator, control, half, defines, span, start, pool },
    operators,
    constraintAnnotations,
  };
}

class Extraction {
  count = 0;
  readonly operator: Uint16Array;
  readonly control: Int32Array;
  readonly half: Uint8Array;
  readonly defines: Int32Array;
  readonly span: Int32Array;
  readonly start: Uint32Array;
  pool: Float64Array;
  readonly operators: op.Operator[] = [...op.OPERATORS];

  #top = 0;
  /** By the builder's operator, that of the finished model. */
  readonly #natives: number[] = [];
  /** By old variable: whether a definition has it or uses it, so that no later one may have it, and none is circular. */
  readonly #isSettled: Uint8Array;

  constructor(readonly builder: FlatBuilder, readonly renamed: Int32Array) {
    const old = builder.constraints;
    let count = 0, size = 1;
    for (let constraint = 0; constraint < old.count; constraint++) {
      if (old.operator[constraint] === DEAD) continue;
      count++;
      size += old.size[constraint] + 1;
    }
    this.operator = new Uint16Array(count);
    this.control = new Int32Array(count);
    this.half = new Uint8Array(count);
    this.defines = new Int32Array(count);
    this.span = new Int32Array(count);
    this.start = new Uint32Array(count);
    this.pool = new Float64Array(size);
    this.#isSettled = new Uint8Array(renamed.length);
  }

  copy(constraint: number, polarity: number): void {
    const old = this.builder.constraints, operator = old.operator[constraint], index = this.count++;
    this.span[index] = old.span[constraint];
    this.start[index] = this.#top;
    this.operator[index] = operator;
    this.control[index] = this.#rename(old.control[constraint]);
    this.#copyArguments(constraint, index);
    if (operator >= FIRST_NATIVE) {
      this.operator[index] = this.#natives[operator] ??= this.operators.push(old.operators[operator]) - 1;
    } else if (operator === SUM || operator === FLOAT_SUM) this.#equateSum(index);
    else if (operator === op.XOR) this.#takeInControl(index);
    else if (!isFunction(operator)) this.#orient(constraint, index, polarity);
    if (isLinear(this.operator[index])) this.#unnegateTerms(index);
  }

  #rename(ref: Ref): Ref {
    return this.renamed[ref >> 1] ^ (ref & 1);
  }

  #push(value: number): void {
    if (this.#top === this.pool.length) this.pool = doubled(this.pool);
    this.pool[this.#top++] = value;
  }

  #copyArguments(constraint: number, index: number): void {
    const { constraints: old, variables } = this.builder, start = old.start[constraint], shift = this.#top - start;
    for (let i = 0; i < old.size[constraint]; i++) this.#push(old.pool[start + i]);
    const { refs: places, length } = old.placesOf(constraint), hasResult = isFunction(old.operator[constraint]);
    const defined = (hasResult ? old.resultOf(constraint) : old.control[constraint]) >> 1;
    const isDefinition = variables.lower[defined] !== variables.upper[defined];
    for (let i = 0; i < length; i++) {
      const ref = old.pool[places[i]] | 0;
      this.pool[places[i] + shift] = this.#rename(ref);
      if (isDefinition && !(hasResult && i === length - 1)) this.#isSettled[ref >> 1] = 1;
    }
    this.defines[index] = isDefinition && !this.#isSettled[defined] ? this.renamed[defined] >> 1 : -1;
    this.#isSettled[defined] = 1;
  }

  /** `Σ + constant = result` becomes `Σ - result = -constant`. */
  #equateSum(index: number): void {
    const at = this.start[index], length = this.pool[at], constant = this.pool[this.#top - 2];
    this.#push(0 - constant);
    const { pool } = this;
    for (let i = at + 2 * length + 1; i > at + length + 1; i--) pool[i + 1] = pool[i];
    pool[at] = pool[at + length + 2] = length + 1;
    pool[at + length + 1] = -1;
    this.operator[index] = this.operator[index] === SUM ? op.LINEAR_EQ : op.FLOAT_EQ;
  }

  /** Renaming may have negated a Boolean: `a · ¬b` is `a - a · b`. */
  #unnegateTerms(index: number): void {
    const { pool } = this, at = this.start[index], length = pool[at] | 0;
    for (let i = at + 1; i <= at + length; i++) {
      if (!isNegated(pool[i + length + 1])) continue;
      pool[i + length + 1] ^= 1;
      pool[this.#top - 1] -= pool[i];
      pool[i] = -pool[i];
    }
  }

  #takeInControl(index: number): void {
    const control = this.control[index];
    if (control === FALSE) this.pool[this.#top - 1] ^= 1;
    else if (control !== TRUE) this.#appendLiteral(index, not(control));
    this.control[index] = TRUE;
  }

  #appendLiteral(index: number, literal: Ref): void {
    this.#push(literal);
    this.pool[this.start[index]]++;
  }

  /** Chooses between a relation and its opposite, and drops the direction of its reification that nothing needs. */
  #orient(constraint: number, index: number, polarity: number): void {
    const operator = this.operator[index], control = this.control[index];
    if (operator === op.OR) {
      // The other direction would be one clause for each literal, which is no simpler than both.
      if (polarity !== WANTED_TRUE) return;
      this.#appendLiteral(index, not(control));
      this.control[index] = TRUE;
      this.defines[index] = -1;
    } else if (isLinear(operator) || operator === op.MEMBER) {
      // A bound or a value of one integer stays whole: it is a literal of that variable's domain.
      const isAtom = operator <= op.LINEAR_NE && this.pool[this.start[index]] === 1;
      const isHalf = !isAtom && (polarity === WANTED_TRUE || polarity === WANTED_FALSE);
      if (isHalf) this.half[index] = 1;
      if (!(isHalf ? polarity === WANTED_FALSE : isNegated(control))) return;
      this.control[index] = not(control);
      if (operator === op.MEMBER) this.#complement(constraint, index);
      else this.#negateLinear(index);
    } else if (polarity === WANTED_TRUE) this.half[index] = 1;
  }

  #complement(constraint: number, index: number): void {
    const { constraints: old, variables } = this.builder, at = old.start[constraint];
    const { ranges } = variables.domainOf(old.pool[at]).difference(new IntSet(readList(old.pool, at + 1)));
    this.#top = this.start[index] + 1;
    this.#push(ranges.length);
    for (const end of ranges) this.#push(end);
  }

  #negateLinear(index: number): void {
    const operator = this.operator[index], { pool } = this, at = this.start[index], last = this.#top - 1;
    if (operator === op.LINEAR_EQ || operator === op.FLOAT_EQ) {
      this.operator[index] = operator === op.LINEAR_EQ ? op.LINEAR_NE : op.FLOAT_NE;
      return;
    }
    for (let i = 1; i <= pool[at]; i++) pool[at + i] = -pool[at + i];
    pool[last] = (operator === op.LINEAR_LE ? -1 : 0) - pool[last];
    if (operator !== op.LINEAR_LE) this.operator[index] = operator === op.FLOAT_LE ? op.FLOAT_LT : op.FLOAT_LE;
  }
}
