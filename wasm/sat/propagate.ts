// Unit propagation with two watched literals.

import { Slice } from "../base/slice";
import { staticVector } from "../base/vector";
import { spend } from "../base/work";
import { Clause, TEMPORARY } from "./clause";
import { Literal, not } from "./literal";
import { binaryReason, clauseReason } from "./reason";
import { statistics } from "./statistics";
import { assign, trail, values } from "./trail";
import { blockerOf, clauseOf, isBinary, makeWatch, Watch, watchesOf } from "./watches";

const WATCH_BYTES: usize = sizeof<Watch>();

/** How much of the trail has been propagated. */
let head = 0;
/** Clauses whose second literal is yet to be watched. */
const moves = staticVector<Clause>();

const binaryConflict = changetype<Clause>(memory.data(offsetof<Clause>() + 2 * sizeof<Literal>()));
binaryConflict.size = 2;
binaryConflict.flags = TEMPORARY;

@inline export function isPropagated(): bool {
  return head == trail.length;
}

/** The trail from `position` on is to be propagated, again if need be. */
export function rewindPropagation(position: i32): void {
  head = min(head, position);
}

/** Propagates to a fixpoint, or returns a clause that is false. */
export function propagate(): Clause | null {
  const start = head;
  let conflict: Clause | null = null;
  while (!conflict && head < trail.length) conflict = visitWatches(not(trail[head++]));
  statistics.propagations += head - start;
  return conflict;
}

/** The loop makes no call, so that its variables stay in registers: a watch that must move waits in `moves`. */
@inline function visitWatches(falsified: Literal): Clause | null {
  const watches = watchesOf(falsified), value = values.items;
  const end = watches.data + <usize>watches.length * WATCH_BYTES;
  let read = watches.data, write = read, conflict: Clause | null = null;
  if (watches.length > moves.capacity) moves.reserve(watches.length);
  while (read < end) {
    // Most watches are blocked, and get no further than this loop.
    let watch: Watch, blockerValue: i32;
    do {
      store<Watch>(write, watch = load<Watch>(read));
      blockerValue = value[blockerOf(watch)];
      read += WATCH_BYTES;
      write += WATCH_BYTES;
    } while (blockerValue > 0 && read < end);
    if (blockerValue > 0) break;
    if (isBinary(watch)) {
      if (blockerValue < 0) {
        conflict = binaryConflictOf(falsified, blockerOf(watch));
        break;
      }
      assign(blockerOf(watch), binaryReason(falsified));
      continue;
    }
    const clause = clauseOf(watch), other = clause[0] ^ clause[1] ^ falsified, otherValue = value[other];
    if (otherValue > 0) {
      store<Literal>(write - WATCH_BYTES, other);
      continue;
    }
    if (watchAnother(clause, falsified, other, value)) {
      write -= WATCH_BYTES;
    } else if (otherValue < 0) {
      conflict = clause;
      break;
    } else {
      assign(other, clauseReason(clause));
    }
  }
  for (; read < end; read += WATCH_BYTES, write += WATCH_BYTES) store<Watch>(write, load<Watch>(read));
  spend(1 + watches.length + 2 * moves.length);
  watches.length = <i32>((write - watches.data) / WATCH_BYTES);
  finishMoves();
  return conflict;
}

/** Returns whether it found a literal that is neither watched nor false, and put it in the place of `falsified`. */
@inline function watchAnother(clause: Clause, falsified: Literal, other: Literal, value: Slice<i8>): bool {
  const size = clause.size, start = <i32>clause.cursor;
  let index = start;
  do {
    const literal = clause[index];
    if (value[literal] >= 0) {
      clause.cursor = <u16>min<i32>(index, u16.MAX_VALUE);
      clause[0] = other;
      clause[1] = literal;
      clause[index] = falsified;
      moves.items[moves.length++] = clause;
      return true;
    }
    index = select(2, index + 1, index + 1 == size);
  } while (index != start);
  return false;
}

@inline function finishMoves(): void {
  for (let i = 0; i < moves.length; i++) {
    const clause = moves[i];
    watchesOf(clause[1]).push(makeWatch(clause[0], clause));
  }
  moves.clear();
}

@inline function binaryConflictOf(first: Literal, second: Literal): Clause {
  binaryConflict[0] = first;
  binaryConflict[1] = second;
  return binaryConflict;
}
