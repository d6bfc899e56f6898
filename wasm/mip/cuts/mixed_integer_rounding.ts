// Complemented mixed-integer rounding (Marchand and Wolsey, 2001): divides a knapsack by a well-chosen number, and
// rounds. On a row of the tableau, with a divisor of 1, it is Gomory's mixed-integer cut.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { larger } from "../../lp/numbers";
import { Knapsack, KnapsackCut } from "./knapsack";

/** A divided capacity that is nearer than this to whole gives a weak cut, or huge coefficients. */
const LEAST_FRACTION: f64 = 0.01;
const MOST_DIVISORS = 8;
const MOST_COMPLEMENTS = 10;
const LEAST_EFFICACY: f64 = 1e-4;

@unmanaged export class MixedIntegerRounding {
  private cut: KnapsackCut = new KnapsackCut();
  private divisors: Vector<f64> = new Vector<f64>();
  private bestDivisor: f64 = 0;
  private bestEfficacy: f64 = 0;

  constructor(private knapsack: Knapsack) {}

  /** Says whether the pool took a cut. */
  separate(): bool {
    const knapsack = this.knapsack;
    this.bestEfficacy = LEAST_EFFICACY;
    this.bestDivisor = 0;
    this.listDivisors();
    for (let k = 0; k < this.divisors.length; k++) this.tryDivisor(this.divisors[k]);
    if (this.bestDivisor == 0) return false;
    const divisor = this.bestDivisor;
    for (let parts: f64 = 2; parts <= 8; parts *= 2) this.tryDivisor(divisor / parts);
    for (let item = 0, tries = 0; item < knapsack.itemCount && tries < MOST_COMPLEMENTS; item++) {
      if (knapsack.value[item] < 1e-4 || knapsack.range[item] > 1e6) continue;
      tries++;
      knapsack.complement(item);
      if (!this.tryDivisor(this.bestDivisor)) knapsack.complement(item);
    }
    this.round(this.bestDivisor);
    return knapsack.submit(this.cut);
  }

  /** The weights of the items that are between their bounds, and 1. */
  private listDivisors(): void {
    const knapsack = this.knapsack, divisors = this.divisors;
    divisors.clear();
    divisors.push(1);
    let largest: f64 = 0;
    for (let item = 0; item < knapsack.itemCount; item++) {
      const size = abs(knapsack.weight[item]);
      largest = larger(largest, size);
      let isNew = knapsack.value[item] > 1e-4 && size > 1e-4 && divisors.length < MOST_DIVISORS;
      for (let k = 0; k < divisors.length && isNew; k++) isNew = abs(divisors[k] - size) > 1e-6 * size;
      if (isNew) divisors.push(size);
    }
    divisors.push(largest + 1);
  }

  /** True if it gives the best cut so far. */
  private tryDivisor(divisor: f64): bool {
    const efficacy = this.round(divisor);
    if (efficacy <= this.bestEfficacy * (1 + 1e-6)) return false;
    this.bestEfficacy = efficacy;
    this.bestDivisor = divisor;
    return true;
  }

  /** Writes the cut, and returns the distance by which it passes the optimum. */
  private round(divisor: f64): f64 {
    const knapsack = this.knapsack, cut = this.cut, scale = 1 / divisor, capacity = knapsack.capacity * scale;
    const fraction = capacity - floor(capacity), stretch = 1 / (1 - fraction);
    if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION || abs(capacity) > 1e7) return 0;
    cut.limit = floor(capacity);
    cut.slackFactor = scale * stretch;
    cut.coefficient.resize(knapsack.itemCount, 0);
    const weight = knapsack.weight.items, value = knapsack.value.items, coefficients = cut.coefficient.items;
    let violation = -cut.limit - cut.slackFactor * knapsack.slackValue;
    let squaredNorm = cut.slackFactor * cut.slackFactor * knapsack.slackSquaredNorm;
    for (let item = 0, count = knapsack.itemCount; item < count; item++) {
      const scaled = weight[item] * scale, whole = floor(scaled + 1e-12);
      const coefficient = whole + max(0, scaled - whole - fraction) * stretch;
      coefficients[item] = coefficient;
      violation += coefficient * value[item];
      squaredNorm += coefficient * coefficient;
    }
    spend(10 + 2 * knapsack.itemCount);
    return violation / sqrt(squaredNorm + 1e-12);
  }
}
