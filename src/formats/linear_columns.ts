// What the MPS and LP readers share: columns known by name, semi-continuous columns, and infinite bounds.

import type { ProblemBuilder } from "../encode/linear_problem.ts";
import { fail } from "../source/diagnostic.ts";
import type { Span } from "../source/source.ts";

/** By custom, a bound or a side this large is infinite. */
const INFINITE = 1e20;

export function asBound(value: number): number {
  return Math.abs(value) >= INFINITE ? value * Infinity : value;
}

export class NamedColumns {
  readonly #numbers = new Map<string, number>();
  readonly #semiContinuous = new Map<number, Span>();

  constructor(readonly builder: ProblemBuilder) {}

  find(name: string): number | undefined {
    return this.#numbers.get(name);
  }

  /** A new column is continuous, and not negative. */
  findOrAdd(name: string): number {
    let column = this.#numbers.get(name);
    if (column === undefined) {
      column = this.builder.addColumn(0, Infinity, false);
      this.builder.columnNames.push(name);
      this.#numbers.set(name, column);
    }
    return column;
  }

  /** The column may be 0, or else within its bounds. */
  markSemiContinuous(column: number, span: Span): void {
    this.#semiContinuous.set(column, span);
  }

  /** Gives each semi-continuous column a nameless binary switch: lower·switch ≤ column ≤ upper·switch. */
  finish(): void {
    const { builder } = this;
    for (const [column, span] of this.#semiContinuous) {
      const lower = builder.lower[column], upper = builder.upper[column];
      if (lower <= 0 && upper >= 0) continue;
      if (!Number.isFinite(upper - lower)) {
        fail("unsupported", span, `the semi-continuous \`${builder.columnNames[column]}\` needs finite bounds`);
      }
      const isOn = builder.addColumn(0, 1, true);
      for (const [row, bound] of [[builder.addRow(0, Infinity), lower], [builder.addRow(-Infinity, 0), upper]]) {
        builder.addEntry(row, column, 1);
        builder.addEntry(row, isOn, -bound);
      }
      builder.lower[column] = Math.min(lower, 0);
      builder.upper[column] = Math.max(upper, 0);
    }
  }
}
