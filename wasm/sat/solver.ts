// Changing the problem that search.ts solves, between any two of its steps.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { assumptions } from "./assumptions";
import { backtrack } from "./backtrack";
import { addClause, isRefuted } from "./database";
import { Literal, variableOf } from "./literal";
import { growPhases } from "./phases";
import { enqueue } from "./queue";
import { cancelPasses } from "./schedule";
import { freeze, growStates, isRemoved, restoreClauses } from "./simplify/removed";
import { statistics } from "./statistics";
import { newLiteral } from "./variables";

/** The positive literal of a new variable. */
export function addVariable(): Literal {
  cancelPasses();
  const literal = newLiteral();
  enqueue(variableOf(literal));
  growPhases();
  growStates();
  return literal;
}

/** Adds a clause for good, changing `literals`. */
export function requireClause(literals: Vector<Literal>): void {
  cancelPasses();
  if (isRefuted) return;
  for (let i = 0; i < literals.length; i++) if (isRemoved(variableOf(literals[i]))) freeze(variableOf(literals[i]));
  restoreClauses();
  statistics.formulaSize += literals.length;
  addClause(literals);
}

/** Replaces the assumptions. The levels of those that stay the same, from the first on, are kept. */
export function assume(literals: Vector<Literal>): void {
  cancelPasses();
  const comparable = min(literals.length, assumptions.length);
  let shared = 0;
  while (shared < comparable && literals[shared] == assumptions[shared]) shared++;
  backtrack(shared);
  assumptions.copyFrom(literals);
  for (let i = shared; i < literals.length; i++) freeze(variableOf(literals[i]));
  restoreClauses();
  spend(literals.length);
}
