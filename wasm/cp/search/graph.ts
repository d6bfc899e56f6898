// The constraint graph of the flat model, noted while it loads, and a random walk that grows a connected part of it.

import { randomBelow } from "../../base/random";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";

/** A walk takes at most this many variables from a constraint, and neighbours from a variable, at one visit. */
const BREADTH = 4;

/** The variables of each constraint, and the constraints of each variable, end to end. */
const members = new Vector<i32>();
const memberStarts = new Vector<i32>();
const uses = new Vector<i32>();
const useStarts = new Vector<i32>();
let openFrom = 0;

const frontier = new Vector<i32>();
const reachedIn = new Vector<i32>();
let walk = 0;

@inline export function mention(variable: i32): void {
  if (variable != 0) members.push(variable);
}

/** The variables mentioned since the last call share a constraint. */
export function endConstraint(): void {
  if (members.length - openFrom < 2) members.length = openFrom;
  else memberStarts.push(openFrom);
  openFrom = members.length;
}

export function startWalk(variables: i32): void {
  if (useStarts.length == 0) indexUses(variables);
  frontier.clear();
  walk++;
}

/** Adds a variable to the walk, unless it has been reached. */
export function reach(variable: i32): void {
  if (reachedIn[variable] == walk) return;
  reachedIn[variable] = walk;
  frontier.push(variable);
}

/** Takes a variable that has been reached and reaches some of its neighbours. Returns it, or -1 if none is left. */
export function stepWalk(): i32 {
  if (frontier.length == 0) return -1;
  const place = randomBelow(frontier.length), variable = frontier[place];
  frontier[place] = frontier.last;
  frontier.pop();
  const first = useStarts[variable], count = useStarts[variable + 1] - first;
  for (let i = 0; i < min(count, BREADTH); i++) {
    const constraint = uses[first + (count <= BREADTH ? i : randomBelow(count))];
    const from = memberStarts[constraint], size = memberStarts[constraint + 1] - from;
    if (size > BREADTH) reach(members[from + randomBelow(size)]);
    else for (let j = 0; j < size; j++) reach(members[from + j]);
  }
  spend(BREADTH);
  return variable;
}

function indexUses(variables: i32): void {
  members.length = openFrom;
  memberStarts.push(openFrom);
  reachedIn.resize(variables, 0);
  useStarts.resize(variables + 1, 0);
  uses.resize(members.length, 0);
  for (let i = 0; i < members.length; i++) useStarts[members[i]]++;
  for (let variable = 0; variable < variables; variable++) useStarts[variable + 1] += useStarts[variable];
  for (let constraint = 0; constraint + 1 < memberStarts.length; constraint++) {
    for (let i = memberStarts[constraint]; i < memberStarts[constraint + 1]; i++) {
      const place = useStarts[members[i]] - 1;
      useStarts[members[i]] = place;
      uses[place] = constraint;
    }
  }
}
