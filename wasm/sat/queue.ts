// The focused mode's choice of decisions: a queue in which each conflict's variables move to the front (Ryan, 2004;
// Biere and Fröhlich, 2015). It follows the latest conflicts more closely than activities do, and costs less.

import { staticVector, Vector } from "../base/vector";
import { positive } from "./literal";
import { isAssigned } from "./trail";

/** The list is a ring through variable 0, whose stamp stays 0. Stamps rise towards the front. */
@unmanaged class Link {
  stamp: i64;
  older: i32;
  newer: i32;
}

const SHORT_SORT = 32;
const DIGIT_BITS = 8;
const DIGITS = 1 << DIGIT_BITS;

/** Whether conflicts and backtracking update the queue instead of the activities. */
export let usesQueue = false;

const links = staticVector<v128>();
let lastStamp: i64 = 0;
/** All variables in front of this one have values. */
let cursor = 0;
let cursorStamp: i64 = 0;

/** For sorting: a variable in the low half, and its age in the high half. */
let entries = new Vector<u64>();
let spareEntries = new Vector<u64>();
const digitStarts = new Vector<i32>();

@inline function linkOf(variable: i32): Link {
  return changetype<Link>(links.data + <usize>variable * offsetof<Link>());
}

@inline export function stampOf(variable: i32): i64 {
  return linkOf(variable).stamp;
}

/** At level 0. */
export function useQueue(isUsed: bool): void {
  usesQueue = isUsed;
  if (links.length > 0) requeue(linkOf(0).older);
}

/** Puts a variable that is not in the queue at its front. */
export function enqueue(variable: i32): void {
  if (links.length <= variable) links.resize(variable + 1, i32x4.splat(0));
  linkAtFront(variable);
  requeue(variable);
}

export function dequeue(variable: i32): void {
  unlink(variable);
  requeue(linkOf(0).older);
}

/** Notes that a variable has lost its value. */
@inline export function requeue(variable: i32): void {
  const stamp = stampOf(variable), isAhead = stamp > cursorStamp;
  cursor = select(variable, cursor, isAhead);
  cursorStamp = select(stamp, cursorStamp, isAhead);
}

/** The variables have values. They keep their order among themselves. */
export function moveToFront(variables: Vector<i32>): void {
  let ages: u64 = 0;
  entries.resize(variables.length, 0);
  for (let i = 0; i < variables.length; i++) {
    const age = <u64>min<i64>(lastStamp - stampOf(variables[i]), u32.MAX_VALUE);
    entries[i] = age << 32 | <u64>variables[i];
    ages |= age;
  }
  if (entries.length <= SHORT_SORT) sortByInsertion();
  else for (let shift: u64 = 0; ages >> shift != 0; shift += DIGIT_BITS) sortByDigit(32 + shift);
  for (let i = entries.length - 1; i >= 0; i--) {
    const variable = <i32>entries[i];
    unlink(variable);
    linkAtFront(variable);
  }
}

/** The foremost variable without a value, or 0. */
export function frontOfQueue(): i32 {
  let variable = cursor;
  while (variable != 0 && isAssigned(positive(variable))) variable = linkOf(variable).older;
  cursorStamp = stampOf(variable);
  return cursor = variable;
}

@inline function unlink(variable: i32): void {
  const link = linkOf(variable);
  linkOf(link.older).newer = link.newer;
  linkOf(link.newer).older = link.older;
  if (cursor == variable) cursorStamp = stampOf(cursor = link.older);
}

@inline function linkAtFront(variable: i32): void {
  const link = linkOf(variable), front = linkOf(0).older;
  link.stamp = ++lastStamp;
  link.older = front;
  link.newer = 0;
  linkOf(front).newer = variable;
  linkOf(0).older = variable;
}

function sortByInsertion(): void {
  const items = entries.items;
  for (let i = 1; i < entries.length; i++) {
    const entry = items[i];
    let place = i;
    for (; place > 0 && items[place - 1] > entry; place--) items[place] = items[place - 1];
    items[place] = entry;
  }
}

/** One pass of a radix sort, which unlike a merge sort has no branch to mispredict. */
function sortByDigit(shift: u64): void {
  const unsorted = entries, count = unsorted.length;
  digitStarts.assign(DIGITS, 0);
  spareEntries.resize(count, 0);
  const from = unsorted.items, to = spareEntries.items, starts = digitStarts.items;
  for (let i = 0; i < count; i++) starts[<i32>(from[i] >> shift) & (DIGITS - 1)]++;
  for (let digit = 0, start = 0; digit < DIGITS; digit++) {
    const size = starts[digit];
    starts[digit] = start;
    start += size;
  }
  for (let i = 0; i < count; i++) to[starts[<i32>(from[i] >> shift) & (DIGITS - 1)]++] = from[i];
  entries = spareEntries;
  spareEntries = unsorted;
}
