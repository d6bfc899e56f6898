// Local search in the manner of ProbSAT (Balint and Schöning, 2012). It starts from the saved phases, and leaves in
// them the assignment that broke the fewest clauses, for the search to complete.

import { Arena } from "../base/arena";
import { randomBelow, randomFraction } from "../base/random";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Clause } from "./clause";
import { listIrredundant } from "./database";
import { Literal, not, variableOf } from "./literal";
import { phases } from "./order";
import { Pass } from "./pass";
import { isAssigned, isTrue, values } from "./trail";

const MOST_BREAKS = 31;

const space = new Arena();
const clauses = new Vector<Clause>();
/** The indices of the clauses that hold a literal run from its start to the next literal's. */
const starts = new Vector<i32>();
const occurrences = new Vector<i32>();
/** By clause: how many of its literals are true, and its place in `broken`. */
const trueCounts = new Vector<i32>();
const places = new Vector<i32>();
const broken = new Vector<i32>();
/** The literals made true since the best assignment. */
const flips = new Vector<Literal>();
/** By the number of clauses that a flip breaks. */
const weights = new Vector<f64>();
const chances = new Vector<f64>();

export class Walk extends Pass {
  private fewestBroken: i32 = 0;

  protected begin(): void {
    listIrredundant(clauses, space);
    for (let i = 0; i < values.length; i++) if (isTrue(i)) phases[variableOf(i)] = i;
    indexOccurrences();
    trueCounts.assign(clauses.length, 0);
    places.assign(clauses.length, 0);
    for (let index = 0; index < clauses.length; index++) {
      const clause = clauses[index];
      for (let i = 0; i < clause.size; i++) trueCounts[index] += i32(phases[variableOf(clause[i])] == clause[i]);
      if (trueCounts[index] == 0) noteBroken(index);
    }
    this.fewestBroken = broken.length;
    // Longer clauses call for a greedier choice.
    const base = max(2.0, <f64>occurrences.length / max(1, clauses.length) - 0.5);
    weights.assign(1, 1);
    while (weights.length <= MOST_BREAKS) weights.push(weights.last / base);
  }

  protected step(): bool {
    if (broken.length == 0) return false;
    flip(choose(clauses[broken[randomBelow(broken.length)]]));
    if (broken.length < this.fewestBroken) {
      this.fewestBroken = broken.length;
      flips.clear();
    }
    return true;
  }

  protected end(): void {
    while (flips.length > 0) {
      const literal = flips.pop();
      phases[variableOf(literal)] = not(literal);
    }
    broken.clear();
    space.free();
    clauses.free();
    occurrences.free();
    trueCounts.free();
    places.free();
  }
}

function indexOccurrences(): void {
  starts.assign(values.length + 1, 0);
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    for (let i = 0; i < clause.size; i++) starts[clause[i]]++;
  }
  for (let literal = 1; literal < starts.length; literal++) starts[literal] += starts[literal - 1];
  occurrences.assign(starts.last, 0);
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    for (let i = 0; i < clause.size; i++) occurrences[--starts[clause[i]]] = index;
  }
  spend(2 * occurrences.length);
}

/** A literal of a broken clause, the more likely the fewer clauses its truth would break. */
function choose(clause: Clause): Literal {
  let total = 0.0;
  chances.clear();
  for (let i = 0; i < clause.size; i++) {
    if (!isAssigned(clause[i])) total += weights[min(countBreaks(not(clause[i])), MOST_BREAKS)];
    chances.push(total);
  }
  const drawn = total * randomFraction();
  let index = 0;
  while (chances[index] <= drawn && chances[index] < total) index++;
  return clause[index];
}

@inline function countBreaks(literal: Literal): i32 {
  const end = starts[literal + 1], counts = trueCounts.items, indices = occurrences.items;
  let breaks = 0;
  for (let i = starts[literal]; i < end; i++) breaks += i32(counts[indices[i]] == 1);
  spend(1 + ((end - starts[literal]) >> 1));
  return breaks;
}

function flip(literal: Literal): void {
  const opposite = not(literal);
  phases[variableOf(literal)] = literal;
  flips.push(literal);
  for (let i = starts[literal]; i < starts[literal + 1]; i++) {
    const index = occurrences[i];
    if (trueCounts[index]++ > 0) continue;
    const last = broken.pop();
    if (last == index) continue;
    broken[places[index]] = last;
    places[last] = places[index];
  }
  for (let i = starts[opposite]; i < starts[opposite + 1]; i++) {
    if (--trueCounts[occurrences[i]] == 0) noteBroken(occurrences[i]);
  }
  spend(starts[(literal | 1) + 1] - starts[literal & ~1]);
}

@inline function noteBroken(index: i32): void {
  places[index] = broken.length;
  broken.push(index);
}
