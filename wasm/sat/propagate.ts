// Unit propagation with two watched literals.

import { spend } from "../base/work";
import { Clause, TEMPORARY } from "./clause";
import { Literal, not } from "./literal";
import { binaryReason, clauseReason } from "./reason";
import { statistics } from "./statistics";
import { assign, isFalse, isTrue, trail } from "./trail";
import { blockerOf, clauseOf, isBinary, makeWatch, Watch, watchesOf } from "./watches";

/** How much of the trail has been propagated. */
let head = 0;

const binaryConflict = changetype<Clause>(memory.data(offsetof<Clause>() + 2 * sizeof<Literal>()));
binaryConflict.size = 2;
binaryConflict.flags = TEMPORARY;

@inline export function isPropagated(): bool {
  return head == trail.length;
}

export function rewindPropagation(): void {
  head = min(head, trail.length);
}

/** Propagates to a fixpoint, or returns a clause that is false. */
export function propagate(): Clause | null {
  const start = head;
  let conflict: Clause | null = null;
  while (!conflict && head < trail.length) conflict = visitWatches(not(trail[head++]));
  statistics.propagations += head - start;
  return conflict;
}

@inline function visitWatches(falsified: Literal): Clause | null {
  const watches = watchesOf(falsified), end = watches.data + <usize>watches.length * sizeof<Watch>();
  let read = watches.data, write = read, conflict: Clause | null = null;
  spend(1 + watches.length);
  while (read < end) {
    const watch = load<Watch>(read), blocker = blockerOf(watch);
    store<Watch>(write, watch);
    read += sizeof<Watch>();
    write += sizeof<Watch>();
    if (isTrue(blocker)) continue;
    if (isBinary(watch)) {
      if (isFalse(blocker)) {
        binaryConflict[0] = falsified;
        binaryConflict[1] = blocker;
        conflict = binaryConflict;
        break;
      }
      assign(blocker, binaryReason(falsified));
      continue;
    }
    const clause = clauseOf(watch), other = clause[0] ^ clause[1] ^ falsified;
    if (isTrue(other)) {
      store<Watch>(write - sizeof<Watch>(), makeWatch(other, clause));
      continue;
    }
    const size = clause.size;
    let index = 2;
    while (index < size && isFalse(clause[index])) index++;
    clause[0] = other;
    if (index < size) {
      const replacement = clause[index];
      clause[1] = replacement;
      clause[index] = falsified;
      watchesOf(replacement).push(makeWatch(other, clause));
      write -= sizeof<Watch>();
      continue;
    }
    clause[1] = falsified;
    if (isFalse(other)) {
      conflict = clause;
      break;
    }
    assign(other, clauseReason(clause));
  }
  for (; read < end; read += sizeof<Watch>(), write += sizeof<Watch>()) store<Watch>(write, load<Watch>(read));
  watches.length = <i32>((write - watches.data) / sizeof<Watch>());
  return conflict;
}
