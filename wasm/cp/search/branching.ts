// The model's own search: a sequence of branchers, each with its choice of variable and of value.

import { Choice, Selection } from "../../../src/solve/cp/codes";
import { randomBelow, randomBits } from "../../base/random";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Literal, NO_LITERAL, not } from "../../sat/literal";
import { contains, domainSize, nextValue, valueAt } from "../domain";
import { allowHoles, atLeastLiteral, atMostLiteral, equalLiteral } from "../literals";
import { Trailed } from "../undo";
import { View } from "../view";
import { solutionCount } from "./incumbent";

/** Makes a degree too small to outweigh one value of a domain. */
const TIE_BREAK = 1e-7;

@unmanaged class Brancher {
  /** The variables before this one are fixed. */
  private start: Trailed = new Trailed(0);

  constructor(
    private selection: Selection,
    private choice: Choice,
    private xs: Vector<View>,
    private degrees: Vector<i64>,
  ) {}

  decision(): Literal {
    const xs = this.xs;
    let best = this.start.value;
    while (best < xs.length && xs[best].isFixed) best++;
    this.start.set(best);
    if (best == xs.length) return NO_LITERAL;
    if (this.selection != Selection.InputOrder) {
      spend(xs.length - best);
      for (let i = best + 1, least = this.rank(best); i < xs.length; i++) {
        const rank = xs[i].isFixed ? least : this.rank(i);
        if (rank < least) best = i;
        least = min(least, rank);
      }
    }
    return choose(xs[best], this.choice);
  }

  /** The variable of least rank goes first. */
  private rank(index: i32): f64 {
    const x = this.xs[index], degree = <f64>this.degrees[index];
    switch (this.selection) {
      case Selection.FirstFail: return <f64>domainSize(x);
      case Selection.AntiFirstFail: return -<f64>domainSize(x);
      case Selection.Smallest: return <f64>x.lower;
      case Selection.Largest: return -<f64>x.upper;
      case Selection.Occurrence: return -degree;
      case Selection.MostConstrained: return <f64>domainSize(x) - degree * TIE_BREAK;
      case Selection.MaxRegret: return <f64>(x.lower - nextValue(x, x.lower + 1));
      default: return <f64>domainSize(x) / (1 + degree + x.side.integer.weight);
    }
  }
}

const branchers = new Vector<Brancher>();
/** The branchers before this one have no decision left. */
const firstBrancher = new Trailed(0);
const warmVariables = new Vector<View>();
const warmValues = new Vector<i64>();
const firstWarm = new Trailed(0);

export function addBrancher(selection: Selection, choice: Choice, xs: Vector<View>, degrees: Vector<i64>): void {
  for (let i = 0; i < xs.length && choice >= Choice.Middle; i++) allowHoles(xs[i]);
  branchers.push(new Brancher(selection, choice, xs, degrees));
}

/** Until there is a solution, these values are tried before all else. */
export function addWarmStart(xs: Vector<View>, values: Vector<i64>): void {
  for (let i = 0; i < xs.length; i++) {
    warmVariables.push(xs[i]);
    warmValues.push(values[i]);
  }
}

/** `NO_LITERAL` once all the branchers' variables are fixed. */
export function modelDecision(): Literal {
  for (let i = firstWarm.value; solutionCount == 0 && i < warmVariables.length; firstWarm.set(++i)) {
    const x = warmVariables[i];
    if (!x.isFixed && contains(x, warmValues[i])) return stepTowards(x, warmValues[i]);
  }
  for (let i = firstBrancher.value; i < branchers.length; firstBrancher.set(++i)) {
    const decision = branchers[i].decision();
    if (decision != NO_LITERAL) return decision;
  }
  return NO_LITERAL;
}

/** A bound that brings `x`, which is not fixed, closer to being fixed at `value` or as near to it as can be. */
function stepTowards(x: View, value: i64): Literal {
  return value > x.lower ? atLeastLiteral(x, min(value, x.upper)) : atMostLiteral(x, x.lower);
}

function choose(x: View, choice: Choice): Literal {
  const middle = (x.lower + x.upper) >> 1;
  switch (choice) {
    case Choice.Min: return atMostLiteral(x, x.lower);
    case Choice.Max: return atLeastLiteral(x, x.upper);
    case Choice.Split: return atMostLiteral(x, middle);
    case Choice.ReverseSplit: return not(atMostLiteral(x, middle));
    case Choice.RandomSplit: return atMostLiteral(x, middle) ^ randomBelow(2);
    case Choice.Interval: return atMostLiteral(x, firstIntervalEnd(x, middle));
    case Choice.NotMin: return not(choose(x, Choice.Min));
    case Choice.NotMax: return not(choose(x, Choice.Max));
    case Choice.Middle: return takeValue(x, nearestToMean(x, middle));
    case Choice.Median: return takeValue(x, valueAt(x, (domainSize(x) - 1) >> 1));
    case Choice.Random: return takeValue(x, valueAt(x, <i64>(randomBits() >> 1) % domainSize(x)));
    case Choice.NotMedian: return not(choose(x, Choice.Median));
    default: return not(choose(x, Choice.Random));
  }
}

function takeValue(x: View, value: i64): Literal {
  return value == x.lower || value == x.upper ? stepTowards(x, value) : equalLiteral(x, value);
}

function nearestToMean(x: View, middle: i64): i64 {
  const below = -nextValue(x.negated, -middle), above = nextValue(x, middle + 1);
  return below + above >= x.lower + x.upper ? below : above;
}

/** The last value before the first hole, or `otherwise` if there is no hole. */
function firstIntervalEnd(x: View, otherwise: i64): i64 {
  let inside: i64 = 0, beyond = domainSize(x) - 1;
  if (beyond == x.upper - x.lower) return otherwise;
  while (beyond - inside > 1) {
    const rank = (inside + beyond) >> 1;
    if (valueAt(x, rank) == x.lower + rank) inside = rank;
    else beyond = rank;
  }
  return x.lower + inside;
}
