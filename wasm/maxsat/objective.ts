// What a MaxSAT problem minimises, and the best solution so far. The search looks only for strictly better solutions,
// so once the clauses are refuted, the best one is optimal.

import { Arena } from "../base/arena";
import { sortBy } from "../base/sort";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Clause } from "../sat/clause";
import { FALSE, Literal, not, positive, variableOf } from "../sat/literal";
import { freeze, isSatisfied, model } from "../sat/simplify/removed";
import { addVariable, requireClause } from "../sat/solver";

/** More than all weights together. */
export const NO_COST = u64.MAX_VALUE;

/** A literal whose truth costs its weight. */
@unmanaged export class Penalty {
  constructor(public literal: Literal, public weight: u64) {}
}

/** The heaviest first, once the search has started. No literal repeats. */
export const penalties = new Vector<Penalty>();
export let bestCost = NO_COST;
/** By variable, its true literal in the best solution. */
export const bestLiterals = new Vector<Literal>();

const space = new Arena();
const softClauses = new Vector<Clause>();
const softWeights = new Vector<u64>();
/** By literal, its index in `penalties` while they are added, or -1. */
const indices = new Vector<i32>();

/** A variable that simplification keeps. */
export function frozenLiteral(): Literal {
  const literal = addVariable();
  freeze(variableOf(literal));
  return literal;
}

/** Changes `literals`. */
export function addSoftClause(literals: Vector<Literal>, weight: u64): void {
  softClauses.push(Clause.of(space, literals, 0));
  softWeights.push(weight);
  if (literals.length <= 1) return addPenalty(not(literals.length == 0 ? FALSE : literals[0]), weight);
  const relaxation = frozenLiteral();
  literals.push(relaxation);
  requireClause(literals);
  addPenalty(relaxation, weight);
}

export function sortPenalties(): void {
  sortBy<Penalty>(penalties, (penalty: Penalty): i64 => heaviestFirst(penalty.weight));
  indices.free();
}

/** A key for sorting. */
@inline export function heaviestFirst(weight: u64): i64 {
  return <i64>(~weight ^ <u64>i64.MIN_VALUE);
}

/** Keeps the solution in `model` if it is better than the best, and returns whether it is. */
export function offerSolution(): bool {
  // A relaxation literal may be true without need, so the clauses themselves decide.
  let cost: u64 = 0;
  for (let i = 0; i < softClauses.length; i++) if (!isSatisfied(softClauses[i])) cost += softWeights[i];
  spend(softClauses.length);
  if (cost >= bestCost) return false;
  bestCost = cost;
  bestLiterals.clear();
  for (let variable = 0; positive(variable) < model.length; variable++) {
    bestLiterals.push(positive(variable) + i32(model[positive(variable)] < 0));
  }
  return true;
}

@inline export function isPaidInBest(penalty: Penalty): bool {
  return bestLiterals[variableOf(penalty.literal)] == penalty.literal;
}

function addPenalty(literal: Literal, weight: u64): void {
  freeze(variableOf(literal));
  if (indices.length <= literal) indices.resize(literal + 1, -1);
  if (indices[literal] < 0) {
    indices[literal] = penalties.length;
    penalties.push(new Penalty(literal, 0));
  }
  penalties[indices[literal]].weight += weight;
}
