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

/** The loop makes no call, so that its variables stay in registers: a watch that moves waits in `moves` until the end. */
@inline function visitWatches(falsified: Literal): Clause | null {
  const watches = watchesOf(falsified), count = watches.length;
  spend(1 + count);
  if (count > moves.capacity) moves.reserve(count);
  const value = values.items, end = watches.data + <usize>count * sizeof<Watch>();
  let read = watches.data, write = read, conflict: Clause | null = null;
  while (read < end) {
    const watch = load<Watch>(read), blocker = blockerOf(watch), blockerValue = value[blocker];
    store<Watch>(write, watch);
    read += sizeof<Watch>();
    write += sizeof<Watch>();
    if (blockerValue > 0) continue;
    if (isBinary(watch)) {
      if (blockerValue < 0) {
        binaryConflict[0] = falsified;
        binaryConflict[1] = blocker;
        conflict = binaryConflict;
        break;
      }
      assign(blocker, binaryReason(falsified));
      continue;
    }
    const clause = clauseOf(watch), other = clause[0] ^ clause[1] ^ falsified;
    if (value[other] > 0) {
      store<Watch>(write - sizeof<Watch>(), makeWatch(other, clause));
      continue;
    }
    const index = findUnfalsified(clause, value);
    clause[0] = other;
    if (index != 0) {
      const replacement = clause[index];
      clause.cursor = <u16>min<i32>(index, u16.MAX_VALUE);
      clause[1] = replacement;
      clause[index] = falsified;
      moves.items[moves.length++] = clause;
      write -= sizeof<Watch>();
      continue;
    }
    clause[1] = falsified;
    if (value[other] < 0) {
      conflict = clause;
      break;
    }
    assign(other, clauseReason(clause));
  }
  for (; read < end; read += sizeof<Watch>(), write += sizeof<Watch>()) store<Watch>(write, load<Watch>(read));
  watches.length = <i32>((write - watches.data) / sizeof<Watch>());
  finishMoves();
  return conflict;
}

/** The index of a literal that is neither watched nor false, or 0. */
@inline function findUnfalsified(clause: Clause, value: Slice<i8>): i32 {
  const size = clause.size, start = <i32>clause.cursor;
  let index = start;
  do {
    if (value[clause[index]] >= 0) return index;
    index = select(2, index + 1, index + 1 == size);
  } while (index != start);
  return 0;
}

@inline function finishMoves(): void {
  const count = moves.length;
  for (let i = 0; i < count; i++) {
    const clause = moves[i];
    watchesOf(clause[1]).push(makeWatch(clause[0], clause));
  }
  moves.length = 0;
  spend(2 * count);
}
