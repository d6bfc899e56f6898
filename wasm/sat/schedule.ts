// When the passes run. At growing intervals each gets a turn, if its share of the work so far pays for one.

import { Vector } from "../base/vector";
import { isRefuted } from "./database";
import { Pass } from "./pass";
import { Probing } from "./probe";
import { Simplification } from "./simplify/simplification";
import { statistics } from "./statistics";
import { Vivification } from "./vivify";
import { Walk } from "./walk";

const INTERVAL = 1000.0;

const probing = new Probing(0.02, 0.1);
const simplification = new Simplification(0.15, 3);
const vivification = new Vivification(0.2, 0);
const walk = new Walk(0.05, 10);

/** The next is last. */
const waiting = new Vector<Pass>();
let running: Pass | null = null;
let rounds = 0;
let nextRound = <i64>INTERVAL;

@inline export function arePassesDue(): bool {
  return statistics.conflicts >= nextRound;
}

export function schedulePasses(): void {
  waiting.push(vivification);
  waiting.push(simplification);
  waiting.push(probing);
  nextRound = statistics.conflicts + <i64>(INTERVAL * sqrt<f64>(++rounds));
}

export function scheduleWalk(): void {
  waiting.push(walk);
}

@inline export function hasPasses(): bool {
  return waiting.length > 0;
}

/** Takes one step of the next pass. The first such step is at level 0, at a fixpoint. */
export function advancePasses(): void {
  const pass = waiting.last;
  if (!running) {
    if (pass.tryStart()) running = pass;
    else waiting.pop();
  } else if (!pass.advance() || isRefuted) {
    pass.finish();
    running = null;
    waiting.pop();
  }
}

/** Makes the clauses fit to be changed or searched from outside. */
export function cancelPasses(): void {
  const pass = running;
  if (pass) pass.finish();
  running = null;
  waiting.clear();
}
