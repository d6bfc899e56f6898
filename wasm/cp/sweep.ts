// Takes back the thresholds that the search made and that no clause holds any longer. Left alone, they would slow each
// move of a bound across them, and each would have to be decided.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Literal, variableOf } from "../sat/literal";
import { values, variableCount } from "../sat/trail";
import { clauseOf, isBinary, watchesOf } from "../sat/watches";
import { integers } from "./integer";
import { looseCount, removeThreshold, Threshold, thresholdFrom } from "./sparse";

const FEWEST = 500;

/** By variable. */
const isHeld = new Vector<bool>();
let nextSweep = FEWEST;

@inline export function isSweepDue(): bool {
  return looseCount >= nextSweep;
}

/** At level 0. The literals in the two lists stay too. */
export function sweepThresholds(held: Vector<Literal>, alsoHeld: Vector<Literal>): void {
  isHeld.assign(variableCount(), false);
  for (let i = 0; i < held.length; i++) isHeld[variableOf(held[i])] = true;
  for (let i = 0; i < alsoHeld.length; i++) isHeld[variableOf(alsoHeld[i])] = true;
  for (let literal = 0; literal < values.length; literal++) holdWatched(literal);
  for (let i = 0; i < integers.length; i++) {
    const side = integers[i].side;
    if (side.isDense) continue;
    let threshold = thresholdFrom(changetype<Threshold>(side.cursor), side.lower + 1);
    while (threshold.value <= side.upper) {
      const next = threshold.next;
      if (threshold.isLoose && !isHeld[variableOf(threshold.literal)]) removeThreshold(side, threshold);
      threshold = next;
    }
  }
  nextSweep = looseCount + max(FEWEST, variableCount() >> 3);
}

function holdWatched(literal: Literal): void {
  const watches = watchesOf(literal);
  spend(1 + watches.length);
  if (watches.length > 0) isHeld[variableOf(literal)] = true;
  for (let i = 0; i < watches.length; i++) {
    const clause = clauseOf(watches[i]);
    if (isBinary(watches[i]) || clause[0] != literal) continue;
    for (let j = 2; j < clause.size; j++) isHeld[variableOf(clause[j])] = true;
  }
}
