// Compaction: copies the live clauses to a new arena in the order of the watch lists, so that the clauses which one
// literal visits lie together. It works at any level.

import { Arena } from "../base/arena";
import { spend } from "../base/work";
import { Clause, GARBAGE, MOVED, TEMPORARY } from "./clause";
import { arena, learnts, swapArena } from "./database";
import { Literal, variableOf } from "./literal";
import { proveDeletion } from "./proof";
import { clauseReason, isClauseReason, NO_REASON } from "./reason";
import { isFact, originOf, trail, values } from "./trail";
import { blockerOf, clauseOf, isBinary, makeWatch, watchesOf } from "./watches";

let spare = new Arena();

/** Drops the garbage clauses, and those with a watched literal that is true for good. */
export function collectGarbage(): void {
  spare = swapArena(spare);
  moveReasons();
  for (let literal = 0; literal < values.length; literal++) markSatisfied(literal);
  for (let literal = 0; literal < values.length; literal++) moveWatched(literal);
  let kept = 0;
  for (let i = 0; i < learnts.length; i++) if (learnts[i].is(MOVED)) learnts[kept++] = move(learnts[i]);
  learnts.length = kept;
  spare.free();
}

function moveReasons(): void {
  for (let position = 0; position < trail.length; position++) {
    const origin = originOf(variableOf(trail[position])), clause = changetype<Clause>(origin.reason);
    if (origin.level == 0) origin.reason = NO_REASON;
    else if (isClauseReason(origin.reason) && !clause.is(TEMPORARY)) origin.reason = clauseReason(move(clause));
  }
}

function markSatisfied(literal: Literal): void {
  if (!isFact(literal)) return;
  const watches = watchesOf(literal);
  for (let i = 0; i < watches.length; i++) if (!isBinary(watches[i])) clauseOf(watches[i]).flags |= GARBAGE;
}

function moveWatched(literal: Literal): void {
  const watches = watchesOf(literal);
  spend(1 + watches.length);
  let kept = 0;
  for (let i = 0; i < watches.length; i++) {
    const watch = watches[i], clause = clauseOf(watch);
    if (isBinary(watch)) {
      if (!isFact(literal) && !isFact(blockerOf(watch))) watches[kept++] = watch;
    } else if (clause.is(MOVED) || !clause.is(GARBAGE)) {
      watches[kept++] = makeWatch(blockerOf(watch), move(clause));
    } else if (clause[0] == literal) {
      proveDeletion(clause);
    }
  }
  watches.length = kept;
  if (kept == 0) watches.free();
}

/** The clause's copy in the new arena, made at the first request. */
function move(clause: Clause): Clause {
  if (!clause.is(MOVED)) {
    const bytes = Clause.bytesFor(clause.size), copy = arena.take(bytes);
    memory.copy(copy, changetype<usize>(clause), bytes);
    clause.flags |= MOVED;
    clause[0] = <i32>copy;
  }
  return changetype<Clause>(<usize>clause[0]);
}
