// Turns a regular expression into its smallest deterministic automaton: Thompson's construction, then the subset
// construction, then Moore's partition refinement.

import { evaluationError } from "../../values/fault.ts";
import type { IntSet } from "../../values/int_set.ts";
import { ITEM_BYTES, OBJECT_BYTES, willAllocate, willVisit } from "../../values/meter.ts";
import type { Regex } from "./regex_syntax.ts";

/** State 0 rejects whatever follows, and state 1 is the start. `next` has a row per state and a column per symbol. */
export interface Automaton {
  next: number[][];
  accepting: boolean[];
}

/** A state of a nondeterministic automaton. It moves on a symbol `among` a set, or without reading one. */
interface Node {
  among?: IntSet;
  next: number[];
}

const ACCEPT = 0;
/** The subset construction can be exponential, and no solver would cope with a larger table. */
const MOST_STATES = 200_000;

export function smallestAutomaton(regex: Regex, symbols: readonly number[]): Automaton {
  const nodes: Node[] = [{ next: [] }];
  return minimise(determinise(nodes, addNodes(nodes, regex, ACCEPT), symbols));
}

function checkSize(states: number): void {
  if (states > MOST_STATES) evaluationError(`the regular expression needs more than ${MOST_STATES} states`);
}

/** Adds nodes that match `regex` and then go on to `after`, and returns the first of them. */
function addNodes(nodes: Node[], regex: Regex, after: number): number {
  const add = (node: Node) => nodes.push(node) - 1;
  checkSize(nodes.length);
  switch (regex.kind) {
    case "symbol":
      return add({ among: regex.among, next: [after] });
    case "sequence":
      return regex.parts.reduceRight((rest, part) => addNodes(nodes, part, rest), after);
    case "choice":
      return add({ next: regex.parts.map((part) => addNodes(nodes, part, after)) });
    case "repeat": {
      const { body, least, most } = regex;
      let first = after;
      if (most === Infinity) {
        first = add({ next: [after] });
        nodes[first].next.push(addNodes(nodes, body, first));
      } else {
        for (let i = least; i < most; i++) first = add({ next: [addNodes(nodes, body, first), after] });
      }
      for (let i = 0; i < least; i++) first = addNodes(nodes, body, first);
      return first;
    }
  }
}

function determinise(nodes: readonly Node[], start: number, symbols: readonly number[]): Automaton {
  const subsets: number[][] = [], states = new Map<string, number>();
  const stateOf = (entered: number[]): number => {
    const reached = new Set(entered);
    for (const node of reached) {
      if (!nodes[node].among) nodes[node].next.forEach((next) => reached.add(next));
    }
    const subset = [...reached].filter((node) => node === ACCEPT || nodes[node].among).sort((a, b) => a - b);
    const key = subset.join();
    if (!states.has(key)) states.set(key, subsets.push(subset) - 1);
    checkSize(subsets.length);
    return states.get(key)!;
  };
  stateOf([]);
  stateOf([start]);
  const next: number[][] = [];
  for (const subset of subsets) {
    willAllocate(OBJECT_BYTES + (subset.length + symbols.length) * ITEM_BYTES);
    willVisit(subset.length * symbols.length);
    next.push(
      symbols.map((symbol) =>
        stateOf(subset.flatMap((node) => nodes[node].among?.has(symbol) ? nodes[node].next : []))
      ),
    );
  }
  return { next, accepting: subsets.map((subset) => subset[0] === ACCEPT) };
}

/** Blocks are numbered as they are met, so the rejecting state and the start keep their numbers unless they merge. */
function minimise({ next, accepting }: Automaton): Automaton {
  let blockOf = accepting.map(Number), members: number[] = [];
  for (let count = -1; count !== members.length;) {
    const blocks = new Map<string, number>(), old = blockOf;
    count = members.length;
    members = [];
    blockOf = next.map((row, state) => {
      const key = `${old[state]}:${row.map((target) => old[target])}`;
      if (!blocks.has(key)) blocks.set(key, members.push(state) - 1);
      return blocks.get(key)!;
    });
  }
  // An expression that matches nothing still needs a start.
  if (members.length === 1) members.push(1);
  return {
    next: members.map((state) => next[state].map((target) => blockOf[target])),
    accepting: members.map((state) => accepting[state]),
  };
}
