// Tables and automata as layered decision diagrams, whose clauses keep domain consistency (Abío and others, 2016).

import { FALSE, not, TRUE } from "../../flat/ref.ts";
import type { IntSet } from "../../values/int_set.ts";
import type { Literal } from "../formula.ts";
import type { ClauseBuilder } from "./builder.ts";
import { Groups } from "./groups.ts";
import type { Integer } from "./integer.ts";

/** From a node of one layer to a node of the next. Each layer numbers its nodes from 0. */
interface Edge {
  readonly from: number;
  readonly value: number;
  readonly to: number;
}

/** For each variable, its edges. The first layer has one node, and a path may end at any node of the last. */
type Diagram = readonly (readonly Edge[])[];

const REMEMBERED_TABLES = 32;

export class DiagramEncoder {
  /** Models often use one table many times. */
  readonly #tables: { cells: readonly number[]; diagram: Diagram }[] = [];

  constructor(readonly builder: ClauseBuilder) {}

  table(xs: readonly Integer[], cells: readonly number[]): void {
    if (xs.length === 0) return;
    let known = this.#tables.slice(-REMEMBERED_TABLES).find((table) =>
      table.diagram.length === xs.length && table.cells.length === cells.length &&
      table.cells.every((cell, i) => cell === cells[i])
    );
    if (!known) this.#tables.push(known = { cells, diagram: reduce(trieOf(cells, xs.length)) });
    this.#encode(xs, known.diagram);
  }

  /** States count from 1, and `next` has a row for each. State 0 fails. */
  automaton(xs: readonly Integer[], symbols: IntSet, next: readonly number[], start: number, final: IntSet): void {
    if (xs.length === 0) return this.builder.short(final.has(start) ? TRUE : FALSE);
    let states = new Set([start]);
    const diagram = xs.map((x, layer) => {
      const values = x.domain.intersect(symbols).values(), edges: Edge[] = [];
      for (const state of states) {
        for (const value of values) {
          const to = next[(state - 1) * symbols.size + value - symbols.min], from = layer === 0 ? 0 : state;
          if (to !== 0 && (layer < xs.length - 1 || final.has(to))) edges.push({ from, value, to });
        }
      }
      states = new Set(edges.map(({ to }) => to));
      return edges;
    });
    this.#encode(xs, reduce(diagram));
  }

  #encode(xs: readonly Integer[], diagram: Diagram): void {
    let nodes = [TRUE];
    xs.forEach((x, layer) => nodes = this.#encodeLayer(x, diagram[layer], nodes));
  }

  /** Returns the literals of the next layer's nodes. A node with one way out, or one way in, shares that edge's. */
  #encodeLayer(x: Integer, edges: readonly Edge[], nodes: readonly Literal[]): Literal[] {
    const { builder } = this, exits: Literal[][] = nodes.map(() => []), entries: Literal[][] = [];
    const supports = new Groups<Literal>(), degrees = nodes.map(() => 0);
    for (const { from } of edges) degrees[from]++;
    for (const { from, value, to } of edges) {
      const isTaken = x.equals(value), node = nodes[from];
      entries[to] ??= [];
      if (isTaken === FALSE || node === FALSE) continue;
      const edge = degrees[from] === 1 ? node : builder.and([node, isTaken]);
      if (edge === node) builder.short(not(edge), isTaken);
      exits[from].push(edge);
      entries[to].push(edge);
      supports.add(value, edge);
    }
    nodes.forEach((node, i) => exits[i].includes(node) || builder.clause([not(node), ...exits[i]]));
    x.requireSupport(supports);
    return entries.map((ways) => not(builder.and(ways.map(not))));
  }
}

function trieOf(cells: readonly number[], width: number): Diagram {
  const nodes = new Int32Array(cells.length / width);
  return Array.from({ length: width }, (_, column) => {
    const edges: Edge[] = [], children: Map<number, number>[] = [];
    nodes.forEach((from, row) => {
      const value = cells[row * width + column], known = children[from] ??= new Map();
      if (!known.has(value)) known.set(value, edges.push({ from, value, to: edges.length }) - 1);
      nodes[row] = known.get(value)!;
    });
    return edges;
  });
}

/** Drops the dead ends, and merges the nodes from which the same words lead to the end. */
function reduce(diagram: Diagram): Diagram {
  let renamed: Map<number, number> | undefined;
  return diagram.toReversed().map((edges) => {
    const exits = new Groups<[value: number, to: number]>(), bySignature = new Map<string, number>();
    for (const { from, value, to } of edges) {
      const target = renamed ? renamed.get(to) : 0;
      if (target !== undefined) exits.add(from, [value, target]);
    }
    const kept: Edge[] = [];
    renamed = new Map();
    for (const [node, ways] of exits) {
      const signature = ways.sort(([a], [b]) => a - b).join();
      if (!bySignature.has(signature)) {
        for (const [value, to] of ways) kept.push({ from: bySignature.size, value, to });
        bySignature.set(signature, bySignature.size);
      }
      renamed.set(node, bySignature.get(signature)!);
    }
    return kept;
  }).reverse();
}
