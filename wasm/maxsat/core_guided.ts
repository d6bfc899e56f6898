// Raises the lower bound: assumes the heavier terms false (stratification), shrinks each core that comes back, and
// rewrites the objective by it.

import { Outcome } from "../../src/solve/sat/codes";
import { sortBy } from "../base/sort";
import { Vector } from "../base/vector";
import { spend, work } from "../base/work";
import { core } from "../sat/assumptions";
import { Literal, not } from "../sat/literal";
import { extractClique } from "./cliques";
import { heaviestFirst, penalties } from "./objective";
import { extractCore, hasWaitingCores, relaxCore, reviewTerms, Term, termOf, terms } from "./reformulation";
import { Strategy } from "./strategy";

const enum Stage { Cliques, Finding, Trimming, Minimizing, Exhausting }

/** A question that runs out of conflicts is asked again, so this only sets how often the strategies can change. */
const FINDING_CONFLICTS = 2000;
const SHRINKING_CONFLICTS = 200;
const EXHAUSTING_CONFLICTS = 1000;
const CLIQUE_WORK: i64 = 20_000_000;
/** Minimising may take this much work, and as much again as finding has taken. */
const MINIMIZING_WORK: i64 = 20_000_000;

export class CoreGuidedSearch extends Strategy {
  private stage: Stage = Stage.Cliques;
  private nextSeed: i32 = 0;
  /** Terms of at least this weight are assumed false. */
  private threshold: u64 = u64.MAX_VALUE;
  /** The core being shrunk. Its first `needed` terms are to stay. */
  private found: Vector<Term> = new Vector<Term>();
  private needed: i32 = 0;
  /** The newest output of the totaliser being exhausted. */
  private output: Term | null = null;
  private askedAt: i64 = 0;
  private cliqueWork: i64 = 0;
  private minimizingCredit: i64 = MINIMIZING_WORK;

  share(): f64 {
    return 1;
  }

  ask(assumptions: Vector<Literal>): i32 {
    this.askedAt = work;
    switch (this.stage) {
      case Stage.Cliques:
        this.seekClique();
        return 0;
      case Stage.Finding:
        this.assumeStratum(assumptions);
        return FINDING_CONFLICTS;
      case Stage.Exhausting:
        assumptions.push(not(this.output!.literal));
        return EXHAUSTING_CONFLICTS;
      default:
        this.assumeFound(assumptions);
        return SHRINKING_CONFLICTS;
    }
  }

  hear(outcome: Outcome, _hasImproved: bool): void {
    const hasCore = outcome == Outcome.Unsatisfiable;
    if (this.stage == Stage.Finding) {
      this.minimizingCredit += work - this.askedAt;
      if (hasCore) this.trim(i32.MAX_VALUE);
      else if (outcome == Outcome.Satisfiable) this.widen();
    } else if (this.stage == Stage.Trimming) {
      if (hasCore) this.trim(this.found.length);
      else this.startMinimizing();
    } else if (this.stage == Stage.Minimizing) {
      this.minimizingCredit -= work - this.askedAt;
      this.minimize(hasCore);
    } else {
      this.exhaust(hasCore);
    }
  }

  private seekClique(): void {
    if (this.nextSeed == penalties.length || this.cliqueWork > CLIQUE_WORK) this.stage = Stage.Finding;
    else if (!extractClique(termOf(penalties[this.nextSeed].literal)!)) this.nextSeed++;
    this.cliqueWork += work - this.askedAt;
  }

  private assumeStratum(assumptions: Vector<Literal>): void {
    reviewTerms();
    if (this.threshold == u64.MAX_VALUE) this.lowerThreshold();
    sortBy<Term>(terms, (term: Term): i64 => heaviestFirst(term.weight));
    for (let i = 0; i < terms.length && terms[i].weight >= this.threshold; i++) assumptions.push(not(terms[i].literal));
  }

  /** While minimising, it leaves out the last term. */
  private assumeFound(assumptions: Vector<Literal>): void {
    const count = this.found.length - i32(this.stage == Stage.Minimizing);
    for (let i = 0; i < count; i++) assumptions.push(not(this.found[i].literal));
  }

  /** The stratum has a solution: goes on to the cores that wait, or else to lighter terms. */
  private widen(): void {
    if (hasWaitingCores()) this.exhaustNext();
    else this.lowerThreshold();
  }

  /** Takes in the terms that weigh at least half of the heaviest that is left out. */
  private lowerThreshold(): void {
    let heaviest: u64 = 1;
    for (let i = 0; i < terms.length; i++) {
      if (terms[i].weight < this.threshold) heaviest = max(heaviest, terms[i].weight);
    }
    this.threshold = heaviest - (heaviest >> 1);
  }

  /** Trimming asks again with the core alone, in its new order, for as long as that makes it smaller. */
  private trim(previousSize: i32): void {
    this.found.clear();
    for (let i = 0; i < core.length; i++) this.found.push(termOf(not(core[i]))!);
    if (core.length > 2 && core.length < previousSize) this.stage = Stage.Trimming;
    else this.startMinimizing();
  }

  /** The lightest terms are tried first, since a core is worth its least weight. */
  private startMinimizing(): void {
    sortBy<Term>(this.found, (term: Term): i64 => heaviestFirst(term.weight));
    this.needed = 0;
    this.stage = Stage.Minimizing;
    this.finishIfMinimal();
  }

  private minimize(hasCore: bool): void {
    const found = this.found;
    if (hasCore) {
      this.keepBlamed();
    } else {
      const last = found.last;
      for (let i = found.length - 1; i > this.needed; i--) found[i] = found[i - 1];
      found[this.needed++] = last;
    }
    this.finishIfMinimal();
  }

  private keepBlamed(): void {
    const found = this.found, needed = this.needed;
    let kept = 0;
    for (let i = 0; i < core.length; i++) termOf(not(core[i]))!.isBlamed = true;
    for (let i = 0; i < found.length; i++) {
      const term = found[i];
      if (term.isBlamed) found[kept++] = term;
      else if (i < needed) this.needed--;
      term.isBlamed = false;
    }
    spend(found.length);
    found.length = kept;
  }

  private finishIfMinimal(): void {
    if (this.found.length > max(1, this.needed) && this.minimizingCredit > 0) return;
    extractCore(this.found);
    this.stage = Stage.Finding;
  }

  /** Exhaustion asks how many of a new totaliser's inputs must be true whatever the other terms do. */
  private exhaust(hasCore: bool): void {
    const output = this.output!;
    if (hasCore) {
      this.found.assign(1, output);
      extractCore(this.found);
    }
    if (hasCore && output.next) this.output = output.next;
    else this.exhaustNext();
  }

  private exhaustNext(): void {
    this.stage = hasWaitingCores() ? Stage.Exhausting : Stage.Finding;
    if (hasWaitingCores()) this.output = relaxCore();
  }
}
