// The search loop for pure clause sets, and what the host calls to use it.

import { Vector } from "../base/vector";
import { grantWork, isOutOfWork } from "../base/work";
import { analyze, learn, learntGlue } from "./analyze";
import { assumptions, core, findCore, nextAssumption } from "./assumptions";
import { backtrack } from "./backtrack";
import { addClause, isRefuted } from "./database";
import { Literal, NO_LITERAL } from "./literal";
import { mostActiveLiteral } from "./order";
import { propagate } from "./propagate";
import { isReductionDue, reduce } from "./reduce";
import { isRestartDue, noteConflict, noteRestart } from "./restart";
import { statistics } from "./statistics";
import { decide, isFalse, isTrue, variableCount } from "./trail";
import { newLiteral, startCore } from "./variables";

const UNDECIDED = 0;
const SATISFIABLE = 10;
const UNSATISFIABLE = 20;

const incoming = new Vector<Literal>();

/** Makes sure that variables 1 to `count` exist. Call it before all else. */
export function satReserve(count: i32): void {
  if (variableCount() == 0) startCore();
  while (variableCount() <= count) newLiteral();
}

export function satAddClause(literals: usize, count: i32): void {
  addClause(copyIn(incoming, literals, count));
}

/** Replaces the assumptions. */
export function satAssume(literals: usize, count: i32): void {
  backtrack(0);
  copyIn(assumptions, literals, count);
}

/** Searches for about `budget` units of work. Returns 10 for a solution, 20 if there is none, and else 0. */
export function satStep(budget: f64): i32 {
  grantWork(budget);
  let outcome = UNDECIDED;
  while (outcome == UNDECIDED && !isOutOfWork()) outcome = advance();
  return outcome;
}

export function satIsTrue(literal: Literal): bool {
  return isTrue(literal);
}

/** After `satStep` returned 20: how many assumptions are to blame. */
export function satCoreSize(): i32 {
  return isRefuted ? 0 : core.length;
}

export function satCoreLiteral(index: i32): Literal {
  return core[index];
}

/** Propagates, and then learns from a conflict or makes a decision. */
function advance(): i32 {
  if (isRefuted) return UNSATISFIABLE;
  const conflict = propagate();
  if (conflict) {
    if (!analyze(conflict)) return UNSATISFIABLE;
    learn();
    noteConflict(learntGlue);
    return UNDECIDED;
  }
  if (isRestartDue()) {
    noteRestart();
    backtrack(assumptions.length);
  }
  if (isReductionDue()) reduce();
  let decision = nextAssumption();
  if (decision == NO_LITERAL) decision = mostActiveLiteral();
  if (decision == NO_LITERAL) return SATISFIABLE;
  if (isFalse(decision)) {
    findCore(decision);
    return UNSATISFIABLE;
  }
  statistics.decisions++;
  decide(decision);
  return UNDECIDED;
}

function copyIn(target: Vector<Literal>, literals: usize, count: i32): Vector<Literal> {
  target.resize(count, 0);
  memory.copy(target.data, literals, <usize>count * sizeof<Literal>());
  return target;
}
