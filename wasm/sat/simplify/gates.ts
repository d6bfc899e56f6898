// Finds clauses that define a variable as a function of others. Eliminating it then needs only the resolvents of a
// defining clause with one that is not (Eén and Biere, 2005).

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Clause } from "../clause";
import { Literal, not } from "../literal";
import { clauseOf, Watch, watchesOf } from "../watches";
import { isMarked } from "./occurrences";

/** Longer lists are not searched for a choice, which takes cubic time. */
const MOST_FOR_CHOICE = 24;

/** By sign, how many clauses at the front of the literal's list are the gate's. */
const gateSizes = new Vector<i32>();

@inline export function gateSizeOf(literal: Literal): i32 {
  return gateSizes[literal & 1];
}

/** Moves a gate's clauses to the front of the variable's two lists, which hold no garbage. */
export function findGate(output: Literal): bool {
  gateSizes.assign(2, 0);
  return findConjunction(output) || findConjunction(not(output)) || findChoice(output);
}

/** `output ↔ a ∧ b ∧ …`: a binary clause from the output to each input, and one clause back. */
function findConjunction(output: Literal): bool {
  const binaries = watchesOf(not(output)), list = watchesOf(output);
  spend(binaries.length + list.length);
  markImplied(output, true);
  let index = 0;
  while (index < list.length && !hasMarkedInputs(clauseOf(list[index]), output)) index++;
  markImplied(output, false);
  if (index == list.length) return false;
  const back = clauseOf(list[index]);
  addToGate(output, index);
  for (let i = 0; i < back.size; i++) {
    if (back[i] != output) addToGate(not(output), indexOf(binaries, 2, not(back[i]), not(output)));
  }
  return true;
}

function markImplied(output: Literal, mark: bool): void {
  const list = watchesOf(not(output));
  for (let i = 0; i < list.length; i++) {
    const clause = clauseOf(list[i]);
    if (clause.size == 2) isMarked[clause[0] ^ clause[1] ^ not(output)] = mark;
  }
}

@inline function hasMarkedInputs(clause: Clause, output: Literal): bool {
  for (let i = 0; i < clause.size; i++) if (clause[i] != output && !isMarked[not(clause[i])]) return false;
  return true;
}

/** `output ↔ if c then a else b`, of which exclusive or is a case: four clauses of three literals. */
function findChoice(output: Literal): bool {
  const list = watchesOf(output);
  if (max(list.length, watchesOf(not(output)).length) > MOST_FOR_CHOICE) return false;
  for (let first = 0; first < list.length; first++) {
    const clause = clauseOf(list[first]);
    if (clause.size != 3) continue;
    for (let i = 0; i < 3; i++) {
      const condition = clause[i], mirror = condition == output ? -1 : mirrorOf(clause, output, condition);
      if (mirror >= 0 && completeChoice(output, not(condition), first, mirror)) return true;
    }
  }
  return false;
}

/** Given one branch of a choice, at `first` and `firstMirror`, looks for the other. */
function completeChoice(output: Literal, condition: Literal, first: i32, firstMirror: i32): bool {
  const list = watchesOf(output);
  for (let second = first + 1; second < list.length; second++) {
    const clause = clauseOf(list[second]);
    const mirror = clause.size == 3 && contains(clause, condition) ? mirrorOf(clause, output, condition) : -1;
    if (mirror < 0) continue;
    addToGate(output, first);
    addToGate(output, second);
    addToGate(not(output), min(mirror, firstMirror));
    addToGate(not(output), max(mirror, firstMirror));
    return true;
  }
  return false;
}

/** For `output ∨ condition ∨ a`, the index of `¬output ∨ condition ∨ ¬a`, or -1. */
function mirrorOf(clause: Clause, output: Literal, condition: Literal): i32 {
  const third = clause[0] ^ clause[1] ^ clause[2] ^ output ^ condition;
  return indexOf(watchesOf(not(output)), 3, condition, not(third));
}

function indexOf(list: Vector<Watch>, size: i32, first: Literal, second: Literal): i32 {
  spend(list.length);
  for (let i = 0; i < list.length; i++) {
    const clause = clauseOf(list[i]);
    if (clause.size == size && contains(clause, first) && contains(clause, second)) return i;
  }
  return -1;
}

@inline function contains(clause: Clause, literal: Literal): bool {
  for (let i = 0; i < clause.size; i++) if (clause[i] == literal) return true;
  return false;
}

function addToGate(literal: Literal, index: i32): void {
  const list = watchesOf(literal), place = gateSizes[literal & 1]++, moved = list[index];
  list[index] = list[place];
  list[place] = moved;
}
