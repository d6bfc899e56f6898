// Reads the CPLEX LP format.

import { type LinearProblem, ProblemBuilder } from "../encode/linear_problem.ts";
import { fail } from "../source/diagnostic.ts";
import type { Source } from "../source/source.ts";
import { asBound, NamedColumns } from "./linear_columns.ts";
import { LpTokens } from "./lp_tokens.ts";

/** What the left side is to the right: at most, equal, or at least. */
type Comparison = -1 | 0 | 1;

export function readLp(source: Source): LinearProblem {
  return new LpReader(new LpTokens(source)).read();
}

class LpReader {
  readonly #tokens: LpTokens;
  readonly #builder = new ProblemBuilder();
  readonly #columns = new NamedColumns(this.#builder);
  readonly #labels = new Set<string>();

  constructor(tokens: LpTokens) {
    this.#tokens = tokens;
  }

  read(): LinearProblem {
    const tokens = this.#tokens;
    this.#readObjective();
    while (!tokens.at("end")) {
      const section = tokens.kind, readItem = this.#itemReader(section);
      if (!readItem) tokens.expected("`Subject To`, `Bounds`, `General`, `Binary` or `End`");
      tokens.next();
      while (tokens.at("name") || tokens.at("label") || tokens.at("number") || tokens.at("sign")) readItem!();
    }
    this.#columns.finish();
    return this.#builder.build();
  }

  #itemReader(section: string): (() => void) | undefined {
    if (section === "constraints") return () => this.#readConstraint();
    if (section === "bounds") return () => this.#readBound();
    if (section === "general" || section === "binary" || section === "semi") return () => this.#readKind(section);
  }

  #readObjective(): void {
    const tokens = this.#tokens, builder = this.#builder;
    if (!tokens.at("minimize") && !tokens.at("maximize")) tokens.expected("`Minimize` or `Maximize`");
    builder.maximise = tokens.at("maximize");
    tokens.next();
    if (tokens.at("label")) tokens.next();
    const { span } = tokens;
    builder.offset = this.#readSum((column, coefficient) => builder.cost[column] += coefficient);
    if (!Number.isFinite(builder.offset)) fail("syntax", span, "the objective's constant must be finite");
  }

  /** `[label:] sum ⋈ number`, `number ⋈ sum`, or a range: `number ⋈ sum ⋈ number`. */
  #readConstraint(): void {
    const tokens = this.#tokens, builder = this.#builder, row = builder.addRow(-Infinity, Infinity);
    builder.rowNames.push(tokens.at("label") ? this.#readLabel() : `R${row + 1}`);
    let termCount = 0;
    const add = (
      column: number,
      coefficient: number,
    ): void => (termCount++, builder.addEntry(row, column, coefficient));
    let constant = this.#readSum(add), comparison = this.#readComparison();
    if (termCount === 0) {
      const left = asBound(constant);
      constant = this.#readSum(add, true);
      if (termCount === 0 && !tokens.at("comparison")) {
        return restrict(builder.rowLower, builder.rowUpper, row, comparison, constant - left);
      }
      restrict(builder.rowLower, builder.rowUpper, row, -comparison, left - constant);
      if (!tokens.at("comparison")) return;
      comparison = this.#readComparison();
    }
    const right = this.#readNumber();
    if (Number.isNaN(right - constant)) fail("syntax", tokens.span, "the constraint before this has no finite side");
    restrict(builder.rowLower, builder.rowUpper, row, comparison, right - constant);
    if (!tokens.startsLine && (tokens.at("name") || tokens.at("sign"))) tokens.expected("only a number on the right");
  }

  #readLabel(): string {
    const { text, span } = this.#tokens;
    if (this.#labels.has(text)) fail("syntax", span, `two constraints are named \`${text}\``);
    this.#labels.add(text);
    return this.#tokens.next();
  }

  /** Passes on the terms, and returns the constants' sum. If it `mayEndRow`, so does a number that ends its line. */
  #readSum(addTerm: (column: number, coefficient: number) => void, mayEndRow = false): number {
    const tokens = this.#tokens;
    let constant = 0;
    for (
      let isFirst = true;
      tokens.at("sign") || (isFirst && (tokens.at("name") || tokens.at("number")));
      isFirst = false
    ) {
      const sign = this.#readSigns(), { span } = tokens, hasNumber = tokens.at("number");
      const value = hasNumber ? sign * numberOf(tokens.next()) : sign;
      if (hasNumber && isFirst && mayEndRow && tokens.startsLine) return value;
      if (hasNumber && !tokens.at("name")) constant += value;
      else if (Number.isFinite(value)) addTerm(this.#readColumn(), value);
      else fail("syntax", span, "a coefficient must be finite");
    }
    return constant;
  }

  #readSigns(): number {
    let sign = 1;
    while (this.#tokens.at("sign")) if (this.#tokens.next() === "-") sign = -sign;
    return sign;
  }

  #readNumber(): number {
    const sign = this.#readSigns();
    if (!this.#tokens.at("number")) this.#tokens.expected("a number");
    return asBound(sign * numberOf(this.#tokens.next()) + 0);
  }

  #readColumn(): number {
    if (!this.#tokens.at("name")) this.#tokens.expected("a variable");
    return this.#columns.findOrAdd(this.#tokens.next());
  }

  #readComparison(): Comparison {
    if (!this.#tokens.at("comparison")) this.#tokens.expected("`<=`, `>=` or `=`");
    const text = this.#tokens.next();
    return text.includes("<") ? -1 : text.includes(">") ? 1 : 0;
  }

  /** `x free`, or a variable with a comparison on one side or both. */
  #readBound(): void {
    const tokens = this.#tokens, { lower, upper } = this.#builder, hasLeft = !tokens.at("name");
    const left = hasLeft ? this.#readNumber() : 0, comparison = hasLeft ? this.#readComparison() : 0;
    const column = this.#readColumn();
    if (hasLeft) restrict(lower, upper, column, -comparison, left);
    if (!hasLeft && tokens.text.toLowerCase() === "free") {
      tokens.next();
      lower[column] = -Infinity;
      upper[column] = Infinity;
    } else if (!hasLeft || tokens.at("comparison")) {
      restrict(lower, upper, column, this.#readComparison(), this.#readNumber());
    }
  }

  #readKind(kind: "general" | "binary" | "semi"): void {
    const { lower, upper, isInteger } = this.#builder, { span } = this.#tokens, column = this.#readColumn();
    if (kind === "semi") return this.#columns.markSemiContinuous(column, span);
    isInteger[column] = 1;
    if (kind === "general") return;
    lower[column] = Math.max(lower[column], 0);
    upper[column] = Math.min(upper[column], 1);
  }
}

function numberOf(text: string): number {
  return /^i/i.test(text) ? Infinity : Number(text);
}

function restrict(lower: number[], upper: number[], index: number, comparison: number, value: number): void {
  if (comparison >= 0) lower[index] = value;
  if (comparison <= 0) upper[index] = value;
}
