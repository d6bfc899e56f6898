// Bounded variable elimination (Eén and Biere, 2005): replaces a variable's clauses by their resolvents, if those are
// hardly more.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Clause } from "../clause";
import { Literal, not, positive } from "../literal";
import { clauseOf, watchesOf } from "../watches";
import { findGate, gateSizeOf } from "./gates";
import { counts, derive, discard, isMarked, liveOccurrences, setMarks, settleFacts } from "./occurrences";
import { archiveClause, remove } from "./removed";

const MOST_PAIRS: i64 = 10_000;
const LONGEST_RESOLVENT = 64;

/** The clauses to resolve, two by two. */
const pairs = new Vector<Clause>();
const resolvent = new Vector<Literal>();

/** How many pairs of clauses there are to resolve. */
export function pairCount(variable: i32): i64 {
  return <i64>counts[positive(variable)] * counts[not(positive(variable))];
}

/** Eliminates the variable if that adds at most `growth` clauses. */
export function tryToEliminate(variable: i32, growth: i32): void {
  const pivot = positive(variable);
  if (pairCount(variable) > MOST_PAIRS) return;
  const allowed = liveOccurrences(pivot).length + liveOccurrences(not(pivot)).length + growth;
  if (!findPairs(pivot, allowed)) return;
  for (let i = 0; i < pairs.length; i += 2) {
    resolvent.clear();
    addOthers(pairs[i], pivot);
    addOthers(pairs[i + 1], not(pivot));
    derive(resolvent);
  }
  retire(pivot);
  retire(not(pivot));
  remove(variable);
  settleFacts();
}

/** Fills `pairs` with those whose resolvent is needed. Returns false if they are too many, or one is too long. */
function findPairs(pivot: Literal, allowed: i32): bool {
  const positives = watchesOf(pivot), negatives = watchesOf(not(pivot)), hasGate = findGate(pivot);
  let isWithinBounds = true;
  pairs.clear();
  for (let i = 0; i < positives.length && isWithinBounds; i++) {
    const clause = clauseOf(positives[i]), isInGate = i < gateSizeOf(pivot), gateEnd = gateSizeOf(not(pivot));
    const end = hasGate && !isInGate ? gateEnd : negatives.length;
    setMarks(clause, true);
    isMarked[pivot] = false;
    for (let j = isInGate ? gateEnd : 0; j < end && isWithinBounds; j++) {
      const other = clauseOf(negatives[j]), added = countUnmarked(other);
      if (added < 0) continue;
      pairs.push(clause);
      pairs.push(other);
      isWithinBounds = pairs.length <= 2 * allowed && clause.size + added - 2 <= LONGEST_RESOLVENT;
    }
    setMarks(clause, false);
  }
  return isWithinBounds;
}

/** -1 if it has the negation of a marked literal. */
@inline function countUnmarked(clause: Clause): i32 {
  let count = 0;
  spend(2);
  for (let i = 0; i < clause.size; i++) {
    if (isMarked[not(clause[i])]) return -1;
    count += i32(!isMarked[clause[i]]);
  }
  return count;
}

@inline function addOthers(clause: Clause, pivot: Literal): void {
  for (let i = 0; i < clause.size; i++) if (clause[i] != pivot) resolvent.push(clause[i]);
}

function retire(pivot: Literal): void {
  const list = watchesOf(pivot);
  for (let i = 0; i < list.length; i++) {
    archiveClause(clauseOf(list[i]), pivot);
    discard(clauseOf(list[i]));
  }
  spend(4 * list.length);
  list.free();
}
