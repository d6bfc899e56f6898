// Numbers in unary, the order encoding (Tamura and others, 2009), and their sums: the generalised totaliser (Joshi,
// Martins and Manquinho, 2015), or for long runs of consecutive values Batcher's merging network.

import { FALSE, not, TRUE } from "../../flat/ref.ts";
import type { Literal } from "../formula.ts";
import type { ClauseBuilder } from "./builder.ts";

/** Which ways the clauses of a sum must work: its parts force it up, to bound it from above, or down. */
export interface Directions {
  readonly up: boolean;
  readonly down: boolean;
}

/** The index of the first of the ascending values that is at least `value`. */
export function firstAtLeast(values: readonly number[], value: number): number {
  let low = 0, high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Ladder {
  /** `steps[i]` says that it is at least `values[i]`. So the first is `TRUE`, and one more, `FALSE`, ends them. */
  constructor(readonly values: readonly number[], readonly steps: readonly Literal[]) {}

  static create(builder: ClauseBuilder, values: readonly number[]): Ladder {
    const steps = [...values.map((_, i) => i === 0 ? TRUE : builder.newLiteral()), FALSE];
    for (let i = 2; i < values.length; i++) builder.short(not(steps[i]), steps[i - 1]);
    return new Ladder(values, steps);
  }

  atLeast(value: number): Literal {
    return this.steps[firstAtLeast(this.values, value)];
  }

  times(factor: number): Ladder {
    if (factor === 1) return this;
    const values = this.values.map((value) => value * factor);
    return factor > 0 ? new Ladder(values, this.steps) : new Ladder(values.reverse(), this.steps.map(not).reverse());
  }
}

export const ZERO: Ladder = new Ladder([0], [TRUE, FALSE]);

/** `condition → left + right ≤ bound`. */
export function boundSum(builder: ClauseBuilder, condition: Literal, left: Ladder, right: Ladder, bound: number): void {
  let previous = FALSE;
  for (let i = 0; i < left.values.length && previous !== TRUE; i++) {
    const excess = right.atLeast(bound - left.values[i] + 1);
    if (excess !== previous) builder.short(not(condition), not(left.steps[i]), not(excess));
    previous = excess;
  }
}

/** Whether merging these is cheaper by a network, whose comparators need steps of equal height. */
export function suitsNetwork(left: readonly number[], right: readonly number[]): boolean {
  const height = left[1] - left[0],
    isEven = (values: readonly number[]): boolean => values.every((value, i) => value === values[0] + i * height);
  return networkSize(left.length + right.length) < left.length * right.length && isEven(left) && isEven(right);
}

/** About how many clauses a merging network has, in each direction. */
export function networkSize(inputs: number): number {
  return 2 * inputs * Math.log2(inputs);
}

/** The sum, clamped to `values`: those that it can take, cut off at both ends. */
export function addLadders(
  builder: ClauseBuilder,
  left: Ladder,
  right: Ladder,
  values: readonly number[],
  directions: Directions,
): Ladder {
  if (suitsNetwork(left.values, right.values)) return addByNetwork(builder, left, right, values, directions);
  const sum = Ladder.create(builder, values);
  for (let i = 0; i < left.values.length; i++) {
    // Of the pairs that reach the same step, only the weakest needs a clause.
    for (let j = 0, previous = TRUE; directions.up && j < right.values.length; j++) {
      const step = sum.atLeast(Math.min(left.values[i] + right.values[j], values.at(-1)!));
      if (step !== previous) builder.short(not(left.steps[i]), not(right.steps[j]), step);
      previous = step;
    }
    for (let j = right.values.length - 1, previous = FALSE; directions.down && j >= 0; j--) {
      const step = sum.atLeast(Math.max(left.values[i] + right.values[j], values[0]) + 1);
      if (step !== previous) builder.short(left.steps[i + 1], right.steps[j + 1], not(step));
      previous = step;
    }
  }
  return sum;
}

function addByNetwork(
  builder: ClauseBuilder,
  left: Ladder,
  right: Ladder,
  values: readonly number[],
  directions: Directions,
): Ladder {
  const merged = merge(builder, left.steps.slice(1, -1), right.steps.slice(1, -1), directions);
  const least = left.values[0] + right.values[0], height = left.values[1] - left.values[0];
  const steps = values.map((value, i) => i === 0 ? TRUE : merged[Math.ceil((value - least) / height) - 1]);
  for (let i = 2; i < steps.length; i++) builder.short(not(steps[i]), steps[i - 1]);
  return new Ladder(values, [...steps, FALSE]);
}

/** Odd-even merging of two lists that have their true literals first. */
function merge(builder: ClauseBuilder, left: Literal[], right: Literal[], directions: Directions): Literal[] {
  if (left.length === 0 || right.length === 0) return [...left, ...right];
  if (left.length === 1 && right.length === 1) return compare(builder, left[0], right[0], directions);
  const [evens, odds] = [0, 1].map((parity) => {
    const isTaken = (_: Literal, i: number): boolean => i % 2 === parity;
    return merge(builder, left.filter(isTaken), right.filter(isTaken), directions);
  });
  const merged = [evens[0]], pairs = Math.min(odds.length, evens.length - 1);
  for (let i = 0; i < pairs; i++) merged.push(...compare(builder, odds[i], evens[i + 1], directions));
  return [...merged, ...odds.slice(pairs), ...evens.slice(pairs + 1)];
}

function compare(builder: ClauseBuilder, a: Literal, b: Literal, { up, down }: Directions): Literal[] {
  const either = builder.newLiteral(), both = builder.newLiteral();
  if (up) {
    builder.short(not(a), either);
    builder.short(not(b), either);
    builder.short(not(a), not(b), both);
  }
  if (down) {
    builder.short(a, not(both));
    builder.short(b, not(both));
    builder.short(a, b, not(either));
  }
  return [either, both];
}
