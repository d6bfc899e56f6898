// Variables that simplification has removed, and the clauses that went with them. Those clauses give the variables
// their values in a solution, and come back if a later clause or assumption names one (Fazekas, Biere and Scholl,
// 2019).

import { Arena } from "../../base/arena";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Clause } from "../clause";
import { addClause } from "../database";
import { Literal, not, positive, variableOf } from "../literal";
import { allowDecisions, forbidDecisions } from "../order";
import { dequeue, enqueue } from "../queue";
import { statistics } from "../statistics";
import { values, variableCount } from "../trail";

const enum State { Free, Frozen, Removed }

const states = new Vector<u8>();
const space = new Arena();
/** In the order of removal. Each one's first literal is that of the removed variable. */
const archive = new Vector<Clause>();
const literals = new Vector<Literal>();
let owesClauses = false;

/** By literal, its value in the latest solution: 1 or -1. */
export const model = new Vector<i8>();

export function growStates(): void {
  states.resize(variableCount(), <u8>State.Free);
}

@inline export function isRemoved(variable: i32): bool {
  return states[variable] == State.Removed;
}

@inline export function isRemovable(variable: i32): bool {
  return states[variable] == State.Free;
}

/** Keeps a variable from now on. If it was removed, `restoreClauses` must follow. */
export function freeze(variable: i32): void {
  if (isRemoved(variable)) {
    allowDecisions(variable);
    enqueue(variable);
    statistics.eliminated--;
    owesClauses = true;
  }
  states[variable] = <u8>State.Frozen;
}

export function remove(variable: i32): void {
  states[variable] = <u8>State.Removed;
  forbidDecisions(variable);
  dequeue(variable);
  statistics.eliminated++;
}

/** Remembers a clause that goes with the variable of `pivot`, one of its literals. */
export function archiveClause(clause: Clause, pivot: Literal): void {
  const copy = Clause.create(space, clause.size, 0);
  copy[0] = pivot;
  for (let i = 0, size = 1; i < clause.size; i++) if (clause[i] != pivot) copy[size++] = clause[i];
  archive.push(copy);
}

export function archiveEquivalence(removed: Literal, kept: Literal): void {
  archive.push(Clause.pair(space, removed, not(kept), 0));
  archive.push(Clause.pair(space, not(removed), kept, 0));
}

/** Adds the clauses of the variables that have come back. They can only name variables that were removed later. */
export function restoreClauses(): void {
  if (!owesClauses) return;
  let kept = 0;
  for (let index = 0; index < archive.length; index++) {
    const clause = archive[index];
    if (isRemoved(variableOf(clause[0]))) {
      archive[kept++] = clause;
      continue;
    }
    literals.clear();
    for (let i = 0; i < clause.size; i++) {
      if (isRemoved(variableOf(clause[i]))) freeze(variableOf(clause[i]));
      literals.push(clause[i]);
    }
    addClause(literals);
  }
  spend(archive.length);
  archive.length = kept;
  owesClauses = false;
}

/** Fills `model` from an assignment to all variables that remain. */
export function extendModel(): void {
  model.copyFrom(values);
  for (let variable = 1; variable < variableCount(); variable++) {
    if (isRemoved(variable)) makeTrue(not(positive(variable)));
    else if (!ASC_NO_ASSERT) assert(model[positive(variable)] != 0, "the decision order lost a variable");
  }
  for (let index = archive.length - 1; index >= 0; index--) {
    if (!isSatisfied(archive[index])) makeTrue(archive[index][0]);
  }
  spend(variableCount() + archive.length);
}

/** Whether a clause holds in `model`. */
export function isSatisfied(clause: Clause): bool {
  for (let i = 0; i < clause.size; i++) if (model[clause[i]] > 0) return true;
  return false;
}

@inline function makeTrue(literal: Literal): void {
  model[literal] = 1;
  model[not(literal)] = -1;
}
