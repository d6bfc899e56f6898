// The objective as the cores have rewritten it (OLL; Andres and others, 2012; Morgado and others, 2014): a solution's
// cost is at least `lowerBound` plus the weights of its true terms. With none true and no core waiting, it is that.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { refute } from "../sat/database";
import { Literal, not } from "../sat/literal";
import { isFact } from "../sat/trail";
import { bestCost, penalties } from "./objective";
import { requireShortClause, Totalizer } from "./totalizer";

/** A literal whose truth costs its weight. A totaliser's output says that `count` of the inputs are true. */
@unmanaged export class Term {
  weight: u64 = 0;
  isListed: bool = false;
  /** Scratch for shrinking a core, and otherwise false. */
  isBlamed: bool = false;
  /** The term for `count + 1`, once there is one. */
  next: Term | null = null;

  constructor(public literal: Literal, public totalizer: Totalizer | null, public count: i32) {}
}

/** Literals of which one is true and paid for. The others cost `weight` each. */
@unmanaged class WaitingCore {
  literals: Vector<Literal> = new Vector<Literal>();

  constructor(public weight: u64) {}
}

export let lowerBound: u64 = 0;
/** Holds each term that has weight. */
export const terms = new Vector<Term>();
/** Their totalisers are put off, so that the next cores come from the simpler problem (Berg and Järvisalo, 2017). */
const waiting = new Vector<WaitingCore>();
const termsByLiteral = new Vector<Term | null>();

export function startReformulation(): void {
  for (let i = 0; i < penalties.length; i++) addTerm(penalties[i].literal, penalties[i].weight);
}

@inline export function termOf(literal: Literal): Term | null {
  return literal < termsByLiteral.length ? termsByLiteral[literal] : null;
}

export function addTerm(literal: Literal, weight: u64, totalizer: Totalizer | null = null, count: i32 = 0): Term {
  const term = new Term(literal, totalizer, count);
  if (termsByLiteral.length <= literal) termsByLiteral.resize(literal + 1, null);
  termsByLiteral[literal] = term;
  addWeight(term, weight);
  return term;
}

/** Takes the least of their weights from each term, of which at least `trueCount` are true. Returns that weight. */
export function extract(group: Vector<Term>, trueCount: i32): u64 {
  let weight = u64.MAX_VALUE;
  for (let i = 0; i < group.length; i++) weight = min(weight, group[i].weight);
  for (let i = 0; i < group.length; i++) takeWeight(group[i], weight);
  lowerBound += weight * <u64>trueCount;
  return weight;
}

/** At least one of the terms is true. */
export function extractCore(core: Vector<Term>): void {
  const weight = extract(core, 1);
  if (core.length == 1) return requireShortClause(core[0].literal);
  waiting.push(new WaitingCore(weight));
  for (let i = 0; i < core.length; i++) waiting.last.literals.push(core[i].literal);
}

export function hasWaitingCores(): bool {
  return waiting.length > 0;
}

/** Gives a waiting core its totaliser, and returns the term for two of its literals being true. */
export function relaxCore(): Term {
  const core = waiting.pop(), totalizer = new Totalizer(core.literals, 0, core.literals.length);
  core.literals.free();
  return addTerm(totalizer.atLeast(2), core.weight, totalizer, 2);
}

/** Pays for the terms that are true for good, and forbids those that no better solution can afford (hardening). */
export function reviewTerms(): void {
  let kept = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = terms[i];
    if (term.weight > 0 && isFact(term.literal)) {
      lowerBound += term.weight;
      takeWeight(term, term.weight);
    }
    if (lowerBound >= bestCost) return refute();
    if (term.weight >= bestCost - lowerBound) requireShortClause(not(term.literal));
    term.isListed = term.weight > 0 && !isFact(not(term.literal));
    if (term.isListed) terms[kept++] = term;
  }
  spend(terms.length);
  terms.length = kept;
}

/** A totaliser's next output could not be true while this one was assumed false. Now it can, at the weight taken. */
function takeWeight(term: Term, weight: u64): void {
  const totalizer = term.totalizer, next = term.next;
  term.weight -= weight;
  if (next) addWeight(next, weight);
  else if (totalizer && term.count < totalizer.size) {
    term.next = addTerm(totalizer.atLeast(term.count + 1), weight, totalizer, term.count + 1);
  }
}

function addWeight(term: Term, weight: u64): void {
  term.weight += weight;
  if (!term.isListed) terms.push(term);
  term.isListed = true;
}
