// Backward subsumption and self-subsuming resolution (Eén and Biere, 2005).

import { spend } from "../../base/work";
import { Clause, GARBAGE } from "../clause";
import { Literal, NO_LITERAL, not } from "../literal";
import { blockerOf, clauseOf, watchesOf } from "../watches";
import { counts, discard, isMarked, setMarks, settleFacts, signatureOf, strengthen } from "./occurrences";

const MOST_OCCURRENCES = 1000;

/** Discards the clauses that `clause` subsumes, and shortens those that it subsumes but for one sign. */
export function subsumeWith(clause: Clause): void {
  let rarest = clause[0];
  for (let i = 1; i < clause.size; i++) if (frequencyOf(clause[i]) < frequencyOf(rarest)) rarest = clause[i];
  if (frequencyOf(rarest) > MOST_OCCURRENCES) return;
  const signature = signatureOf(clause);
  setMarks(clause, true);
  subsumeAmong(rarest, clause, signature);
  subsumeAmong(not(rarest), clause, signature);
  setMarks(clause, false);
  settleFacts();
}

@inline function frequencyOf(literal: Literal): i32 {
  return counts[literal] + counts[not(literal)];
}

function subsumeAmong(literal: Literal, clause: Clause, signature: i32): void {
  const list = watchesOf(literal), count = list.length;
  spend(2 + (count >> 2));
  for (let i = 0; i < count; i++) {
    const other = clauseOf(list[i]);
    if ((signature & ~blockerOf(list[i])) != 0 || other == clause) continue;
    spend(2);
    if (!other.is(GARBAGE) && other.size >= clause.size) compare(clause.size, other);
  }
}

/** Compares `other` with the marked clause, which has `size` literals. */
@inline function compare(size: i32, other: Clause): void {
  let shared = 0, opposed = NO_LITERAL;
  for (let i = 0; i < other.size; i++) {
    shared += i32(isMarked[other[i]]);
    if (isMarked[not(other[i])]) opposed = other[i];
  }
  if (shared == size) discard(other);
  else if (shared == size - 1 && opposed != NO_LITERAL) strengthen(other, opposed);
}
