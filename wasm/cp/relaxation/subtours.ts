// Subtour cuts for `circuit` (Dantzig, Fulkerson and Johnson, 1954): a proper subset of the nodes holds fewer arcs than
// nodes. The subsets tried are those that form as the arcs are joined up, the most used first.

import { sortByKeys } from "../../base/sort";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Literal, not } from "../../sat/literal";
import { isFact } from "../../sat/trail";
import { equalLiteral } from "../literals";
import { View } from "../view";
import { columnOfVariable } from "./columns";
import { addConstant, addLiteral, endAtMostZero } from "./rows";

const LEAST_VIOLATION = 0.02;
const PRECISION = 1e6;

/** For each circuit, the literals of its arcs by node and then successor. */
const tours = new Vector<Vector<Literal>>();

const usedArcs = new Vector<i32>();
/** For each of those, its use times `-PRECISION`. */
const keys = new Vector<i64>();
/** By node, the name of its subset. */
const subsets = new Vector<i32>();
const members = new Vector<i32>();

export function addTour(xs: Vector<View>, first: i64): void {
  const arcs = new Vector<Literal>();
  for (let from = 0; from < xs.length; from++) {
    for (let to = 0; to < xs.length; to++) {
      arcs.push(equalLiteral(xs[from], first + to));
      if (!isFact(arcs.last) && !isFact(not(arcs.last))) columnOfVariable(arcs.last);
    }
  }
  tours.push(arcs);
}

/** Adds to the pool the cuts that it finds the point to violate. */
export function separateSubtours(point: Vector<f64>): void {
  for (let i = 0; i < tours.length; i++) separate(tours[i], <i32>sqrt<f64>(tours[i].length), point);
}

function useOf(arc: Literal, point: Vector<f64>): f64 {
  if (isFact(arc) || isFact(not(arc))) return f64(isFact(arc));
  return arc & 1 ? 1 - point[columnOfVariable(arc)] : point[columnOfVariable(arc)];
}

function separate(arcs: Vector<Literal>, size: i32, point: Vector<f64>): void {
  usedArcs.length = keys.length = subsets.length = 0;
  spend(arcs.length);
  for (let arc = 0; arc < arcs.length; arc++) {
    const key = <i64>(-PRECISION * useOf(arcs[arc], point));
    if (key >= 0) continue;
    usedArcs.push(arc);
    keys.push(key);
  }
  sortByKeys<i32>(usedArcs, keys);
  for (let node = 0; node < size; node++) subsets.push(node);
  for (let i = 0; i < usedArcs.length; i++) {
    const subset = subsets[usedArcs[i] / size], absorbed = subsets[usedArcs[i] % size];
    if (subset == absorbed) continue;
    let count = 0, inside = 0.0;
    for (let node = 0; node < size; node++) {
      if (subsets[node] == absorbed) subsets[node] = subset;
      count += i32(subsets[node] == subset);
    }
    for (let j = 0; j < usedArcs.length; j++) {
      if (subsets[usedArcs[j] / size] == subset && subsets[usedArcs[j] % size] == subset) inside -= <f64>keys[j];
    }
    spend(size + usedArcs.length);
    if (count < size && inside / PRECISION > count - 1 + LEAST_VIOLATION) addCut(arcs, size, subset, 2 * count <= size);
  }
}

/** The cut on the subset, or the same one on the other nodes if they are fewer. */
function addCut(arcs: Vector<Literal>, size: i32, subset: i32, isInside: bool): void {
  members.clear();
  for (let node = 0; node < size; node++) if ((subsets[node] == subset) == isInside) members.push(node);
  for (let i = 0; i < members.length; i++) {
    for (let j = 0; j < members.length; j++) addLiteral(1, arcs[members[i] * size + members[j]]);
  }
  addConstant(1 - members.length);
  endAtMostZero();
}
