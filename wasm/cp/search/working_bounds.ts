// Working bounds for wide integers: those that are unbounded, or so large that a sum of them could overflow. The bounds
// hang on one literal, the first assumption, and propagators that read a wide integer run only under it. So nothing at
// level 0 rests on them, and a proof that reaches level 0 holds for all integers. If instead the assumption is refuted,
// the bounds widen; when they cannot, the search is incomplete.

import { Vector } from "../../base/vector";
import { addShortClause } from "../../sat/database";
import { Literal, NO_LITERAL, not } from "../../sat/literal";
import { statistics } from "../../sat/statistics";
import { isFalse } from "../../sat/trail";
import { newBoolean } from "../atom";
import { Integer, integers, Side } from "../integer";
import { sideBoundLiteral } from "../literals";
import { Propagator, propagators, schedule } from "../propagator";

const FIRST_BITS = 10;
const BITS_PER_STAGE = 11;
const LAST_BITS = 54;
/** Below this many bits, the bounds also widen when the search inside them is hard. */
const AMPLE_BITS = 32;
const PATIENCE = 2000;

/** `NO_LITERAL` if no integer is wide. */
export let withinBounds: Literal = NO_LITERAL;

const wideIntegers = new Vector<Integer>();
const widePropagators = new Vector<Propagator>();
let bits = FIRST_BITS - BITS_PER_STAGE;
let conflictsAtWidening: i64 = 0;

/** Once, when the model is loaded. */
export function findWideIntegers(): void {
  for (let i = 0; i < integers.length; i++) if (integers[i].isWide) wideIntegers.push(integers[i]);
  for (let i = 0; i < propagators.length; i++) if (propagators[i].isWide) widePropagators.push(propagators[i]);
}

export function areBoundsTooTight(): bool {
  return withinBounds != NO_LITERAL && bits < AMPLE_BITS && statistics.conflicts > conflictsAtWidening + PATIENCE;
}

/** At level 0: sets, widens or drops the bounds, as needed. Returns false if they are refuted and cannot widen. */
export function reviseWorkingBounds(): bool {
  while (wideIntegers.length > 0 && !wideIntegers.last.isWide) wideIntegers.pop();
  if (wideIntegers.length == 0) {
    scheduleWidePropagators();
    while (widePropagators.length > 0) widePropagators.pop().isWide = false;
    withinBounds = NO_LITERAL;
    return true;
  }
  if (withinBounds != NO_LITERAL && !isFalse(withinBounds) && !areBoundsTooTight()) return true;
  if (bits >= LAST_BITS) return false;
  bits += BITS_PER_STAGE;
  conflictsAtWidening = statistics.conflicts;
  withinBounds = newBoolean(false);
  for (let i = 0; i < wideIntegers.length; i++) {
    confine(wideIntegers[i].side);
    confine(wideIntegers[i].side.opposite);
  }
  return true;
}

/** They slept at level 0, and must catch up each time that the bounds are assumed. */
export function scheduleWidePropagators(): void {
  for (let i = 0; i < widePropagators.length; i++) schedule(widePropagators[i]);
}

function confine(side: Side): void {
  const limit = side.integer.limit;
  if (side.rootLower >= -limit) return;
  const lower = max(-limit, min<i64>(side.rootUpper, 0) - (<i64>1 << bits));
  addShortClause(not(withinBounds), sideBoundLiteral(side, lower));
}
