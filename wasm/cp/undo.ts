// State that a backtrack restores: trailed numbers, and an arena for what belongs to a decision level.

import { Arena } from "../base/arena";
import { staticVector } from "../base/vector";
import { decisionLevel } from "../sat/trail";

/** What is taken from it lasts until its level is undone. At level 0 it lasts until the next propagator runs. */
export const levelArena = new Arena();

/** Addresses, each with the 32 bits that it held. */
const saved = staticVector<u64>();
const savedMarks = staticVector<i32>();
const arenaMarks = staticVector<usize>();

@unmanaged export class Trailed {
  constructor(public value: i32) {}

  @inline set(value: i32): void {
    if (value == this.value) return;
    if (savedMarks.length > 0) saved.push(<u64>changetype<usize>(this) << 32 | <u64><u32>this.value);
    this.value = value;
  }
}

/** Notes where the levels begin that the core has opened since the last call. */
@inline export function markNewLevels(): void {
  while (savedMarks.length < decisionLevel()) {
    savedMarks.push(saved.length);
    arenaMarks.push(levelArena.top);
  }
}

export function restoreLevel(level: i32): void {
  if (level >= savedMarks.length) return;
  for (const kept = savedMarks[level]; saved.length > kept;) {
    const entry = saved.pop();
    store<u32>(<usize>(entry >> 32), <u32>entry);
  }
  levelArena.rewind(arenaMarks[level]);
  savedMarks.length = arenaMarks.length = level;
}
