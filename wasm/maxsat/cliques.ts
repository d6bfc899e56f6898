// Finds groups of terms of which at most one can be false, by propagation (Ignatiev, Morgado and Marques-Silva, 2019).
// Such a group raises the lower bound at once by what would take a core for each member.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { backtrack, retract } from "../sat/backtrack";
import { isRefuted } from "../sat/database";
import { Literal, not } from "../sat/literal";
import { propagateFacts } from "../sat/pass";
import { propagate } from "../sat/propagate";
import { cancelPasses } from "../sat/schedule";
import { requireClause } from "../sat/solver";
import { decide, isAssigned, isTrue, levelStarts, trail } from "../sat/trail";
import { frozenLiteral } from "./objective";
import { addTerm, extract, Term, termOf } from "./reformulation";
import { requireShortClause } from "./totalizer";

const clique = new Vector<Term>();
/** The terms that each member's falsity makes true. */
const candidates = new Vector<Term>();
const clause = new Vector<Literal>();

/** Grows a group greedily from `seed`, and extracts it. Returns whether there was one. */
export function extractClique(seed: Term): bool {
  cancelPasses();
  backtrack(0);
  propagateFacts();
  if (isRefuted || seed.weight == 0 || isAssigned(seed.literal)) return false;
  clique.clear();
  if (!join(seed)) return false;
  while (candidates.length > 0) if (!join(takeHeaviest())) return true;
  if (clique.length == 1) return false;
  const allTrue = frozenLiteral();
  addTerm(allTrue, extract(clique, clique.length - 1));
  clause.assign(1, allTrue);
  for (let i = 0; i < clique.length; i++) clause.push(not(clique[i].literal));
  requireClause(clause);
  return true;
}

/** Adds a member and narrows the candidates. Returns false if instead the term turns out to be true for good. */
function join(member: Term): bool {
  decide(not(member.literal));
  const isPossible = !propagate();
  if (clique.length == 0) listImplied(member);
  else keepImplied();
  retract(0);
  if (isPossible) clique.push(member);
  else requireShortClause(member.literal);
  return isPossible;
}

function listImplied(seed: Term): void {
  candidates.clear();
  for (let position = levelStarts[0]; position < trail.length; position++) {
    const term = termOf(trail[position]);
    if (term && term != seed && term.weight > 0) candidates.push(term);
  }
}

function keepImplied(): void {
  let kept = 0;
  for (let i = 0; i < candidates.length; i++) if (isTrue(candidates[i].literal)) candidates[kept++] = candidates[i];
  spend(candidates.length);
  candidates.length = kept;
}

function takeHeaviest(): Term {
  let best = 0;
  for (let i = 1; i < candidates.length; i++) if (candidates[i].weight > candidates[best].weight) best = i;
  const term = candidates[best];
  candidates[best] = candidates.last;
  candidates.pop();
  return term;
}
