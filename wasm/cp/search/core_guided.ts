// Core-guided search for an objective that is a sum (Gange, Berg, Demirović and Stuckey, 2020). It assumes each term at
// its least, the heaviest first. Terms that cannot all be least are given a variable for their sum, which takes over
// their common weight; so the objective is rewritten until its terms' own bounds prove the optimum.

import { Method } from "../../../src/solve/cp/codes";
import { sortBy } from "../../base/sort";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { assumptions, core, findCore } from "../../sat/assumptions";
import { addClause, addShortClause, refute } from "../../sat/database";
import { Literal, NO_LITERAL, not, TRUE } from "../../sat/literal";
import { decisionLevel, isFalse } from "../../sat/trail";
import { postAtMostZero } from "../constraints/linear";
import { coefficientOf, makeTerm, sideOf, Terms } from "../constraints/terms";
import { newDense } from "../dense";
import { atLeastLiteral, sideBoundLiteral } from "../literals";
import { newSparse } from "../sparse";
import { CliqueFinder } from "./cliques";
import { objectiveTerms } from "./costs";
import { objective } from "./incumbent";
import { luby, Strategy } from "./strategy";
import { withinBounds } from "./working_bounds";

const CONFLICTS = 40.0;
const WIDEST_DENSE = 16;
const CLIQUE_ROUNDS = 3;
/** A core is tried again, in reverse, for as long as that shrinks it to this fraction. */
const TRIMMING = 0.9;
/** The rewritten objective becomes a constraint once it has had this many times as many cores as the last time. */
const REPOSTING = 1.5;

/** The objective is at least this. A weight may be 0. */
let sum = new Terms();
const terms = new Terms();

export class CoreGuided extends Strategy {
  /** Only terms of at least this weight are assumed. */
  private stratum: i64 = i64.MAX_VALUE;
  /** The terms from this one on wait until the earlier ones have no more cores. */
  private waitingFrom: i32 = 0;
  /** The indices of the terms that are assumed, in order; after a refutation, those of its core. */
  private assumed: Vector<i32> = new Vector<i32>();
  /** For each of them, that it is at its least. */
  private literals: Vector<Literal> = new Vector<Literal>();
  private hasCore: bool = false;
  private isTrimming: bool = false;
  private episodes: i32 = 0;
  private cores: i32 = 0;
  private coresWhenPosted: i32 = 0;

  constructor(share: f64) {
    super(Method.Cores, share);
    sum = objectiveTerms.copy();
  }

  /** It adds constraints at level 0, where those on wide integers would not run. */
  isReady(): bool {
    return withinBounds == NO_LITERAL;
  }

  begin(): void {
    // A core that level 0 has since overtaken says nothing new.
    for (let i = 0; i < this.literals.length; i++) if (isFalse(this.literals[i])) this.hasCore = false;
    if (!this.hasCore || !this.isTrimming) {
      if (this.waitingFrom == 0) this.rewriteCliques();
      if (this.hasCore && this.assumed.length > 1) this.rewriteCore();
      this.hasCore = this.isTrimming = false;
      this.exchangeBounds();
      do this.selectTerms();
      while (this.assumed.length == 0 && this.widen());
    }
    for (let i = 0; i < this.literals.length; i++) assumptions.push(this.literals[i]);
    this.conflictsLeft = CONFLICTS * (this.isTrimming ? 0.5 : luby(++this.episodes));
  }

  noteRefuted(assumption: Literal): void {
    const assumed = this.assumed, count = assumed.length;
    findCore(assumption);
    // The core lists its assumptions from the last to the first.
    for (let i = decisionLevel(), found = 0; found < core.length; i--) {
      if (this.literals[i] != core[found]) continue;
      assumed.push(assumed[i]);
      found++;
    }
    for (let i = 0; i < core.length; i++) {
      assumed[i] = assumed[count + i];
      this.literals[i] = core[i];
    }
    assumed.length = this.literals.length = core.length;
    this.isTrimming = core.length > 2 && core.length <= TRIMMING * count;
    this.hasCore = true;
    this.episodes = 0;
  }

  noteSolution(_worth: f64): void {
    this.widen();
  }

  /** Only a better solution counts, which may be hard to find or to refute. More assumptions make it easier. */
  end(): void {
    if (this.conflictsLeft > 0) return;
    if (!this.isTrimming && this.widen()) this.episodes = 0;
    this.isTrimming = false;
  }

  private selectTerms(): void {
    this.assumed.clear();
    for (let i = 0; i < this.waitingFrom; i++) {
      if (coefficientOf(sum[i]) >= this.stratum && !sideOf(sum[i]).isFixed) this.assumed.push(i);
    }
    sortBy<i32>(this.assumed, (index: i32): i64 => -coefficientOf(sum[index]));
    this.literals.clear();
    for (let i = 0; i < this.assumed.length; i++) this.literals.push(leastLiteral(this.assumed[i]));
  }

  /** Admits the waiting terms, or else lighter ones. Returns whether there were any. */
  private widen(): bool {
    if (this.waitingFrom < sum.length) {
      this.waitingFrom = sum.length;
      return true;
    }
    let heaviest: i64 = 0;
    for (let i = 0; i < sum.length; i++) {
      if (coefficientOf(sum[i]) < this.stratum) heaviest = max(heaviest, coefficientOf(sum[i]));
    }
    if (heaviest > 0) this.stratum = (heaviest >> 1) + 1;
    return heaviest > 0;
  }

  private rewriteCore(): void {
    rewrite(this.assumed, 1);
    for (let i = 0; i < this.literals.length; i++) this.literals[i] = not(this.literals[i]);
    addClause(this.literals);
    if (++this.cores > REPOSTING * this.coresWhenPosted) this.repost();
  }

  /** Of terms that binary clauses set against each other, all but one rise; that takes many cores to find out. */
  private rewriteCliques(): void {
    const literals = this.literals, count = sum.length;
    for (let i = 0; i < count; i++) literals.push(leastLiteral(i));
    const finder = new CliqueFinder(literals), clique = this.assumed;
    for (let round = 0; round < CLIQUE_ROUNDS; round++) {
      for (let i = 0; i < count; i++) {
        if (coefficientOf(sum[i]) == 0 || !finder.grow(i, sum, clique)) continue;
        rewrite(clique, clique.length - 1);
      }
    }
    if (sum.length > count) this.repost();
  }

  /** The terms' bounds raise the objective's, and the gap that is left caps each term. */
  private exchangeBounds(): void {
    const goal = objective!;
    let lower = sum.constant;
    spend(sum.length);
    for (let i = 0; i < sum.length; i++) lower += coefficientOf(sum[i]) * sideOf(sum[i]).lower;
    addShortClause(atLeastLiteral(goal, lower));
    for (let i = 0; i < sum.length && lower <= goal.upper; i++) {
      const weight = coefficientOf(sum[i]), side = sideOf(sum[i]);
      if (weight > 0) addShortClause(not(sideBoundLiteral(side, side.lower + 1 + (goal.upper - lower) / weight)));
    }
  }

  /** Gives the other strategies the rewritten objective. */
  private repost(): void {
    terms.clear();
    for (let i = 0; i < sum.length; i++) terms.addSide(coefficientOf(sum[i]), sideOf(sum[i]));
    terms.constant = sum.constant;
    terms.add(-1, objective!);
    terms.normalize();
    postAtMostZero(TRUE, terms);
    this.coresWhenPosted = this.cores;
  }
}

function leastLiteral(index: i32): Literal {
  const side = sideOf(sum[index]);
  return not(sideBoundLiteral(side, side.lower + 1));
}

/** At least `risen` of these terms are above their least. Moves their common weight to a new variable for their sum. */
function rewrite(indices: Vector<i32>, risen: i32): void {
  let weight = i64.MAX_VALUE, lower: i64 = risen, upper: i64 = 0, best: i64 = 0;
  for (let i = 0; i < indices.length; i++) weight = min(weight, coefficientOf(sum[indices[i]]));
  terms.clear();
  for (let i = 0; i < indices.length; i++) {
    const term = sum[indices[i]], side = sideOf(term);
    sum.terms[indices[i]] = makeTerm(coefficientOf(term) - weight, side);
    terms.addSide(1, side);
    lower += side.lower;
    upper += side.upper;
    best += side.best;
  }
  if (lower > upper) return refute();
  const total = upper - lower <= WIDEST_DENSE ? newDense(lower, upper, false) : newSparse(lower, upper);
  total.integer.best = best;
  terms.addSide(-1, total);
  terms.normalize();
  postAtMostZero(TRUE, terms);
  terms.negate();
  postAtMostZero(TRUE, terms);
  sum.addSide(weight, total);
}
