// Which decision variables a round of neighbourhood search frees. The others keep their values in the best solution.

import { randomBelow, randomFraction } from "../../base/random";
import { sortBy } from "../../base/sort";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { variableOf } from "../../sat/literal";
import { flatViews, viewOf } from "../reader";
import { disagreementOn } from "../relaxation/columns";
import { View } from "../view";
import { reach, startWalk, stepWalk } from "./graph";

export const enum Shape {
  Random,
  /** Stretches of the model's arrays. */
  Adjacent,
  /** Variables whose values are close or the same: a window of time, or the items of a few bins. */
  Similar,
  /** Variables that share constraints. */
  Connected,
  /** Those to which the linear relaxation gives other values (Danna, Rothberg and Le Pape, 2005). */
  Disputed,
}

/** Flat variables, in the model's order. The first group has them all. */
export const groups = new Vector<Vector<i32>>();

const order = new Vector<i32>();
/** By flat variable. */
const isKept = new Vector<bool>();

export function addDecisionVariables(references: Vector<i64>): void {
  const group = new Vector<i32>();
  for (let i = 0; i < references.length; i++) {
    if (!viewOf(<i32>references[i]).isFixed) group.push(variableOf(<i32>references[i]));
  }
  if (group.length > 1) groups.push(group);
}

export function hasTimes(): bool {
  for (let i = 0; i < groups[0].length; i++) if (viewAt(groups[0][i]).side.integer.isTime) return true;
  return false;
}

/**
 * At level 0, frees about `fraction` of the group's open variables, and fills `kept` with the others in random order.
 * With `keepsOrder`, it leaves out the times.
 */
export function chooseKept(
  group: Vector<i32>,
  shape: Shape,
  fraction: f64,
  keepsOrder: bool,
  kept: Vector<View>,
): void {
  for (let i = 0; i < order.length; i++) viewAt(order[i]).side.integer.isFreed = false;
  isKept.resize(flatViews.length, false);
  order.clear();
  spend(4 * group.length);
  for (let i = 0; i < group.length; i++) {
    isKept[group[i]] = !viewAt(group[i]).isFixed;
    if (isKept[group[i]]) order.push(group[i]);
  }
  const count = min(order.length, <i32>ceil(fraction * order.length));
  if (shape == Shape.Similar || shape == Shape.Random) shuffle(order);
  if (shape == Shape.Similar) sortBy<i32>(order, (variable: i32): i64 => viewAt(variable).best);
  if (shape == Shape.Connected) freeConnected(count);
  else if (shape == Shape.Disputed) freeDisputed(count);
  else freeStretches(count, 1 + randomBelow(3));
  kept.clear();
  for (let i = 0; i < order.length; i++) {
    const x = viewAt(order[i]), integer = x.side.integer;
    if (!isKept[order[i]]) integer.isFreed = true;
    else if (!(keepsOrder && integer.isTime)) kept.push(x);
    isKept[order[i]] = false;
  }
  shuffle(kept);
}

@inline function viewAt(variable: i32): View {
  return changetype<View>(flatViews[variable]);
}

function freeStretches(count: i32, stretches: i32): void {
  for (; stretches > 0 && count > 0; stretches--) {
    let place = randomBelow(order.length);
    for (const left = count - count / stretches; count > left; place = (place + 1) % order.length) {
      count -= i32(isKept[order[place]]);
      isKept[order[place]] = false;
    }
  }
}

function freeDisputed(count: i32): void {
  sortBy<i32>(order, (variable: i32): i64 => <i64>(-1e6 * (disagreementOn(viewAt(variable)) + 0.2) * randomFraction()));
  for (let i = 0; i < count; i++) isKept[order[i]] = false;
}

function freeConnected(count: i32): void {
  startWalk(flatViews.length);
  for (let seed = randomBelow(order.length); count > 0;) {
    const variable = stepWalk();
    if (variable < 0) {
      reach(order[seed++ % order.length]);
    } else if (isKept[variable]) {
      isKept[variable] = false;
      count--;
    }
  }
}

function shuffle<T>(items: Vector<T>): void {
  for (let i = items.length - 1; i > 0; i--) {
    const other = randomBelow(i + 1), item = items[i];
    items[i] = items[other];
    items[other] = item;
  }
}
