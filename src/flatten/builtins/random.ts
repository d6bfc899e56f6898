// Random distributions. One stream serves a whole compilation, so the same seed gives the same model.

import { evaluationError } from "../../values/fault.ts";
import type { IntSet } from "../../values/int_set.ts";
import type { ArrayValue, Value } from "../../values/value.ts";
import type { Builtin } from "../builtin.ts";
import { perRuntime, typed } from "./arguments.ts";

/** Counts up to this are drawn trial by trial; larger ones are first split by an order statistic. */
const FEW_TRIALS = 32;

class Sampler {
  constructor(private counter: number) {}

  /** A Weyl sequence through an avalanching mix. */
  private word(): number {
    let x = this.counter = (this.counter + 0x9e3779b9) | 0;
    x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return (x ^ (x >>> 16)) >>> 0;
  }

  /** Strictly between 0 and 1. */
  unit(): number {
    return ((this.word() >>> 12) * 2 ** 32 + this.word() + 0.5) / 2 ** 52;
  }

  /** A whole number from 0 to `count - 1`. */
  below(count: number): number {
    return Math.floor(this.unit() * count);
  }

  exponential(): number {
    return -Math.log(this.unit());
  }

  /** By the Box-Muller transform. */
  normal(): number {
    return Math.sqrt(2 * this.exponential()) * Math.cos(2 * Math.PI * this.unit());
  }

  /** With scale 1, by Marsaglia and Tsang's rejection method. */
  gamma(shape: number): number {
    if (shape < 1) return this.gamma(shape + 1) * this.unit() ** (1 / shape);
    const d = shape - 1 / 3;
    while (true) {
      const x = this.normal(), v = (1 + x / Math.sqrt(9 * d)) ** 3;
      if (v > 0 && -this.exponential() < x * x / 2 + d - d * v + d * Math.log(v)) return d * v;
    }
  }

  /** A chi-squared variate over its degrees of freedom. */
  meanSquare(degrees: number): number {
    return 2 * this.gamma(degrees / 2) / degrees;
  }

  binomial(trials: number, p: number): number {
    if (trials > FEW_TRIALS) {
      const rank = Math.ceil(trials / 2), left = this.gamma(rank);
      const median = left / (left + this.gamma(trials + 1 - rank));
      if (median >= p) return this.binomial(rank - 1, p / median);
      return rank + this.binomial(trials - rank, (p - median) / (1 - median));
    }
    let successes = 0;
    for (let i = 0; i < trials; i++) if (this.unit() < p) successes++;
    return successes;
  }

  poisson(mean: number): number {
    if (mean > FEW_TRIALS) {
      const arrivals = Math.floor(mean * 7 / 8), time = this.gamma(arrivals);
      return time < mean ? arrivals + this.poisson(mean - time) : this.binomial(arrivals - 1, mean / time);
    }
    let arrivals = 0;
    for (let time = this.exponential(); time < mean; time += this.exponential()) arrivals++;
    return arrivals;
  }
}

const samplerOf = perRuntime(({ seed }) => new Sampler(seed));

function expect(holds: boolean, requirement: string): void {
  if (!holds) evaluationError(`this distribution needs ${requirement}`);
}

function positive(x: number): number {
  expect(x > 0 && x < Infinity, `a positive parameter, not ${x}`);
  return x;
}

function nonNegative(x: number): number {
  expect(x >= 0 && x < Infinity, `a parameter of at least 0, not ${x}`);
  return x;
}

function probability(p: number): number {
  expect(p >= 0 && p <= 1, `a probability from 0 to 1, not ${p}`);
  return p;
}

function distribution<Arguments extends Value[]>(draw: (sampler: Sampler, ...args: Arguments) => Value): Builtin {
  return ({ runtime }) => typed((...args: Arguments) => draw(samplerOf(runtime), ...args));
}

const uniformInRange: Builtin = (site) =>
  distribution((sampler, lower: number, upper: number) => {
    const width = upper - lower;
    expect(width >= 0 && width < Infinity, `a finite range that is not empty, not ${lower}..${upper}`);
    return lower + (site.result.kind === "float" ? sampler.unit() * width : sampler.below(width + 1));
  })(site);

const uniformInSet = distribution((sampler, { size, ranges }: IntSet) => {
  expect(size > 0 && size < Infinity, "a finite set that is not empty");
  let member = ranges[0] + sampler.below(size);
  for (let end = 1; member > ranges[end]; end += 2) member += ranges[end + 1] - ranges[end] - 1;
  return member;
});

/** The position, from 0, of a weight that is drawn in proportion to its size. */
function weighted(sampler: Sampler, { items }: ArrayValue): number {
  const weights = items as number[], total = weights.reduce((sum, weight) => sum + nonNegative(weight), 0);
  expect(total > 0, "a positive weight");
  let rest = sampler.below(total);
  return weights.findIndex((weight) => (rest -= weight) < 0);
}

export const RANDOM_BUILTINS: Record<string, Builtin> = {
  uniform: (site) => site.parameters.length === 1 ? uniformInSet(site) : uniformInRange(site),
  discrete_distribution: distribution(weighted),
  bernoulli: distribution((sampler, p: number) => sampler.unit() < probability(p)),
  binomial: distribution((sampler, trials: number, p: number) => sampler.binomial(nonNegative(trials), probability(p))),
  poisson: distribution((sampler, mean: number) => sampler.poisson(nonNegative(mean))),
  normal: distribution((sampler, mean: number, spread: number) => mean + nonNegative(spread) * sampler.normal()),
  lognormal: distribution((sampler, mean: number, spread: number) =>
    Math.exp(mean + nonNegative(spread) * sampler.normal())
  ),
  exponential: distribution((sampler, rate: number) => sampler.exponential() / positive(rate)),
  gamma: distribution((sampler, shape: number, scale: number) => positive(scale) * sampler.gamma(positive(shape))),
  weibull: distribution((sampler, shape: number, scale: number) =>
    positive(scale) * sampler.exponential() ** (1 / positive(shape))
  ),
  cauchy: distribution((sampler, median: number, scale: number) =>
    median + positive(scale) * Math.tan(Math.PI * (sampler.unit() - 0.5))
  ),
  chisquared: distribution((sampler, degrees: number) => degrees * sampler.meanSquare(positive(degrees))),
  fdistribution: distribution((sampler, above: number, below: number) =>
    sampler.meanSquare(positive(above)) / sampler.meanSquare(positive(below))
  ),
  tdistribution: distribution((sampler, degrees: number) =>
    sampler.normal() / Math.sqrt(sampler.meanSquare(positive(degrees)))
  ),
};
