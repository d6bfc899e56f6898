// Encodes a flat model of Booleans and bounded integers as clauses, a constraint at a time, and reads solutions back.

import { BOOL_VARIABLE, type FlatModel, FLOAT_VARIABLE } from "../../flat/model.ts";
import * as op from "../../flat/operators.ts";
import { readArguments } from "../../flat/reading.ts";
import { FALSE, not, type Ref, refTo, TRUE, variableOf } from "../../flat/ref.ts";
import { fail } from "../../source/diagnostic.ts";
import type { Span } from "../../source/source.ts";
import { IntSet } from "../../values/int_set.ts";
import { type Formula, type Literal, MOST_VARIABLES } from "../formula.ts";
import { ClauseBuilder, MOST_LITERALS, TooLarge } from "./builder.ts";
import { FunctionEncoder } from "./functions.ts";
import { Integer } from "./integer.ts";
import { LinearEncoder, term } from "./linear.ts";
import { addSoftClauses } from "./objective.ts";
import type { Term } from "./sum.ts";

/** The clauses that all sums together may take in unary, and the least and the most for one. */
const UNARY_CLAUSES = 3_000_000, LEAST_ALLOWANCE = 1000, MOST_ALLOWANCE = 300_000;

const BOOLEAN = IntSet.range(0, 1);

export interface EncoderOptions {
  readonly mostLiterals?: number;
  /** Overrides how many clauses a sum may take in unary. */
  readonly allowance?: number;
}

export class ClauseEncoder {
  readonly formula: Formula;
  /** With the weight of the broken soft clauses, it makes the objective, negated if that is maximised. */
  offset = 0n;
  readonly #builder: ClauseBuilder;
  readonly #linear: LinearEncoder;
  readonly #functions: FunctionEncoder;
  /** By Boolean variable. */
  readonly #literals: Int32Array;
  /** By ref. */
  readonly #integers = new Map<Ref, Integer>();
  /** The constraint being encoded; past the last, the objective and the variables that none has used. */
  #next = 0;

  constructor(readonly model: FlatModel, { mostLiterals = Infinity, allowance }: EncoderOptions = {}) {
    const builder = this.#builder = new ClauseBuilder(Math.min(mostLiterals, MOST_LITERALS)),
      { count, kind, lower, upper } = model.variables;
    this.formula = builder.formula;
    this.#linear = new LinearEncoder(builder, allowance ?? allowanceFor(model));
    this.#functions = new FunctionEncoder(this.#linear);
    this.#literals = new Int32Array(count);
    this.#refusingTooLarge(() => {
      for (let variable = 0; variable < count; variable++) {
        if (kind[variable] !== BOOL_VARIABLE) continue;
        this.#literals[variable] = lower[variable] === 1 ? TRUE : upper[variable] === 0 ? FALSE : builder.newLiteral();
      }
    });
  }

  /** Adds about `literals` more literals. Returns whether the formula is complete. */
  advance(literals: number): boolean {
    const { count } = this.model.constraints, { hard } = this.formula, end = hard.length + literals;
    this.#refusingTooLarge(() => {
      for (; this.#next < count && hard.length < end; this.#next++) this.#encode(this.#next);
      if (this.#next !== count) return;
      this.#finish();
      this.#next++;
    });
    return this.#next > count;
  }

  /** By flat variable. `values` is by literal. */
  decode(values: Int8Array): Float64Array {
    const { count, kind } = this.model.variables, numbers = new Float64Array(count);
    for (let variable = 0; variable < count; variable++) {
      numbers[variable] = kind[variable] === BOOL_VARIABLE
        ? Number(values[this.#literals[variable]] > 0)
        : this.integerOf(refTo(variable)).valueIn(values);
    }
    return numbers;
  }

  /** Rules out the solutions with the same output. It makes no new variable. */
  excludeOutput(numbers: Float64Array): void {
    const variables = new Set(this.model.outputs.flatMap(({ refs }) => refs.map(variableOf)));
    this.#refusingTooLarge(() =>
      this.#builder.clause(
        [...variables].flatMap((variable) => this.integerOf(refTo(variable)).differsFrom(numbers[variable])),
      )
    );
  }

  /** Rules out the solutions whose objective is no better. It makes no new variable. */
  requireBetter(value: number): void {
    const objective = this.integerOf(this.model.objective), isRaised = this.model.goal === "maximize";
    this.#refusingTooLarge(() => {
      if (!objective.isWide) {
        this.#builder.short(isRaised ? objective.atLeast(value + 1) : not(objective.atLeast(value)));
      } else if (isRaised) objective.binary.atLeast(TRUE, value + 1);
      else objective.binary.atMost(TRUE, value - 1);
    });
  }

  readonly literalOf = (ref: Ref): Literal => this.#literals[variableOf(ref)] ^ (ref & 1);

  readonly integerOf = (ref: Ref): Integer => {
    let integer = this.#integers.get(ref);
    if (!integer) this.#integers.set(ref, integer = this.#newInteger(ref));
    return integer;
  };

  #newInteger(ref: Ref): Integer {
    const { kind, lower, upper, domain } = this.model.variables, variable = variableOf(ref);
    if (kind[variable] === BOOL_VARIABLE) {
      const literal = this.literalOf(ref), value = Number(literal === TRUE);
      return new Integer(this.#builder, literal <= FALSE ? IntSet.range(value, value) : BOOLEAN, literal);
    }
    if (kind[variable] === FLOAT_VARIABLE) {
      fail("unsupported", this.#span, "the sat solver does not support float variables");
    }
    if (!Number.isFinite(upper[variable] - lower[variable])) {
      const name = this.model.outputs.find(({ refs }) => refs.includes(ref))?.name;
      const message = `the sat solver needs bounds on each integer, and ${name ? `\`${name}\`` : "one here"} has none`;
      fail("unsupported", this.#span, message, { notes: ["give it a finite domain, or use `--solver cp`"] });
    }
    return new Integer(this.#builder, domain[variable] ?? IntSet.range(lower[variable], upper[variable]));
  }

  #encode(constraint: number): void {
    const { constraints, operators } = this.model, operator = constraints.operator[constraint];
    const args = readArguments(this.model, constraint), functions = this.#functions;
    const holds = this.literalOf(constraints.control[constraint]),
      fails = constraints.half[constraint] ? FALSE : not(holds);
    const number = (i: number): number => args[i] as number, list = (i: number): number[] => args[i] as number[];
    const integer = (i: number): Integer => this.integerOf(number(i));
    const integers = (i: number): Integer[] => list(i).map(this.integerOf);
    const terms = (): Term[] => integers(1).map((integer, i) => term(list(0)[i], integer));
    switch (operator) {
      case op.OR:
        return this.#disjunction(list(0).map(this.literalOf), holds, fails);
      case op.XOR:
        return this.#builder.short(list(0).map(this.literalOf).reduce((a, b) => this.#builder.xor(a, b), FALSE));
      case op.LINEAR_LE:
        return this.#linear.atMost(terms(), number(2), holds, fails);
      case op.LINEAR_EQ:
        return this.#linear.equal(terms(), number(2), holds, fails);
      case op.LINEAR_NE:
        return this.#linear.equal(terms(), number(2), fails, holds);
      case op.MEMBER:
        if (fails !== FALSE) integer(0).confine(fails, (args[1] as IntSet).complement());
        return integer(0).confine(holds, args[1] as IntSet);
      case op.TIMES:
        return functions.times(integer(0), integer(1), integer(2));
      case op.DIVIDE:
        return functions.divide(integer(0), integer(1), integer(2));
      case op.REMAINDER:
        return functions.remainder(integer(0), integer(1), integer(2));
      case op.POWER:
        return functions.power(integer(0), integer(1), integer(2));
      case op.ABS:
        return functions.absolute(integer(0), integer(1));
      case op.MINIMUM:
      case op.MAXIMUM:
        return functions.extremum(integers(0), integer(1), operator === op.MAXIMUM ? 1 : -1);
      case op.ELEMENT:
        return functions.element(integer(0), number(1), integers(2), integer(3));
      case op.LOOKUP:
        return functions.lookup(integer(0), number(1), list(2), integer(3));
    }
    const { name } = operators[operator];
    if (name === "fzn_all_different_int") return this.#linear.allDifferent(integers(0));
    const what = operator < op.OPERATORS.length
      ? `float variables, which \`${name}\` needs`
      : `the predicate \`${name}\``;
    fail("unsupported", this.#span, `the sat solver does not support ${what}`);
  }

  #disjunction(literals: readonly Literal[], holds: Literal, fails: Literal): void {
    this.#builder.clause([not(holds), ...literals]);
    for (const literal of literals) this.#builder.short(not(fails), not(literal));
  }

  #finish(): void {
    const { variables, goal, objective } = this.model;
    if (goal !== "satisfy") {
      this.offset = addSoftClauses(this.model, this.formula, this.integerOf);
      this.integerOf(objective).settle(true);
    }
    for (let variable = 0; variable < variables.count; variable++) {
      if (variables.kind[variable] !== BOOL_VARIABLE) this.integerOf(refTo(variable)).settle();
    }
  }

  get #span(): Span | undefined {
    const { constraints, spans } = this.model;
    return this.#next < constraints.count ? spans[constraints.span[this.#next]] : undefined;
  }

  #refusingTooLarge(encode: () => void): void {
    try {
      encode();
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      const { constraints, operators } = this.model, name = operators[constraints.operator[this.#next]]?.name;
      const culprit = this.#next < constraints.count ? `, at this \`${name}\` constraint` : "";
      const limit = `${this.#builder.mostLiterals} literals or ${MOST_VARIABLES} variables`;
      fail("limit", this.#span, `the model's clauses pass the limit of ${limit}${culprit}`, {
        notes: ["narrow the domains, or use `--solver cp`"],
      });
    }
  }
}

function allowanceFor({ constraints: { count, operator, start, pool } }: FlatModel): number {
  let sums = 0;
  for (let i = 0; i < count; i++) {
    if ((operator[i] === op.LINEAR_LE || operator[i] === op.LINEAR_EQ) && pool[start[i]] > 1) sums++;
  }
  return Math.min(MOST_ALLOWANCE, Math.max(LEAST_ALLOWANCE, UNARY_CLAUSES / sums));
}
