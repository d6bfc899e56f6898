// A sum of integers that can be compared with constants. It is built in unary, which propagates bounds fully, if a plan
// of the tree shows that this takes few enough clauses; and otherwise in binary.

import type { Literal } from "../formula.ts";
import { Adder } from "./binary.ts";
import type { ClauseBuilder } from "./builder.ts";
import type { Integer } from "./integer.ts";
import { addLadders, boundSum, type Directions, type Ladder, networkSize, suitsNetwork, ZERO } from "./unary.ts";

export interface Term {
  readonly coefficient: number;
  readonly integer: Integer;
}

export interface Sum {
  atMost(condition: Literal, bound: number): void;
  atLeast(condition: Literal, bound: number): void;
  equals(condition: Literal, value: number): void;
}

/** What will be asked of a sum. Values beyond `low` and `high` need not be told from them. */
export interface Window extends Directions {
  readonly low: number;
  readonly high: number;
}

/** Sums stay exact in doubles. */
const LARGEST_UNARY = 2 ** 50;

/** A term, or the sum of two nodes. */
interface Node {
  readonly values: readonly number[];
  readonly parts: Term | readonly [Node, Node];
}

export function buildSum(builder: ClauseBuilder, terms: readonly Term[], window: Window, allowance: number): Sum {
  const roots = planTree(terms, window, allowance);
  if (!roots) {
    const adder = new Adder(builder);
    for (const { coefficient, integer } of terms) adder.addNumber(BigInt(coefficient), integer.binary);
    return adder.total();
  }
  const build = ({ values, parts }: Node): Ladder =>
    "integer" in parts
      ? parts.integer.ladder.times(parts.coefficient)
      : addLadders(builder, build(parts[0]), build(parts[1]), values, window);
  const [left = ZERO, right = ZERO] = roots.map(build);
  return new UnarySum(builder, left, right);
}

/** The last addition needs no literals of its own. */
class UnarySum implements Sum {
  constructor(readonly builder: ClauseBuilder, readonly left: Ladder, readonly right: Ladder) {}

  atMost(condition: Literal, bound: number): void {
    boundSum(this.builder, condition, this.left, this.right, bound);
  }

  atLeast(condition: Literal, bound: number): void {
    boundSum(this.builder, condition, this.left.times(-1), this.right.times(-1), -bound);
  }

  equals(condition: Literal, value: number): void {
    this.atMost(condition, value);
    this.atLeast(condition, value);
  }
}

/** At most two nodes, which add up to the terms as far as the window can tell; nothing if they would be too large. */
function planTree(terms: readonly Term[], window: Window, allowance: number): Node[] | undefined {
  const magnitude = terms.reduce(
    (sum, { coefficient, integer }) => sum + Math.abs(coefficient) * Math.max(-integer.min, integer.max),
    Math.abs(window.low),
  );
  if (magnitude > LARGEST_UNARY || terms.some(({ integer }) => integer.isWide)) return undefined;
  // Equal coefficients side by side give few distinct sums.
  const leaves = terms.toSorted((a, b) => Math.abs(a.coefficient) - Math.abs(b.coefficient)).map(leafOf);
  const plan = new Plan(leaves, window, allowance);
  let nodes = leaves;
  while (nodes.length > 2 && plan.allowance >= 0) nodes = plan.nextLayer(nodes);
  const comparison = Math.min(...nodes.slice(0, 2).map(({ values }) => values.length));
  return plan.allowance >= (nodes.length > 0 ? comparison : 0) ? nodes : undefined;
}

function leafOf(term: Term): Node {
  const values = term.integer.values.map((value) => value * term.coefficient);
  return { values: term.coefficient < 0 ? values.reverse() : values, parts: term };
}

class Plan {
  /** The bounds of the sum of the current nodes. */
  #least = 0;
  #most = 0;

  constructor(leaves: readonly Node[], readonly window: Window, public allowance: number) {
    for (const leaf of leaves) this.#count(leaf, 1);
  }

  /** Adds neighbours. The largest node waits if it is the odd one out, or far the largest, as a sum's result is. */
  nextLayer(nodes: readonly Node[]): Node[] {
    const largest = nodes.reduce((a, b) => b.values.length > a.values.length ? b : a);
    const waits = nodes.length % 2 === 1 ||
      nodes.every((node) => node === largest || 2 * node.values.length <= largest.values.length);
    const paired = waits ? nodes.filter((node) => node !== largest) : nodes, layer: Node[] = [];
    for (let i = 0; i < paired.length && this.allowance >= 0; i += 2) {
      layer.push(i + 1 < paired.length ? this.#add(paired[i], paired[i + 1]) : paired[i]);
    }
    return waits ? [...layer, largest] : layer;
  }

  /** Values that decide the comparison whatever the other nodes do are merged into one, at each end. */
  #add(left: Node, right: Node): Node {
    this.#count(left, -1);
    this.#count(right, -1);
    const { up, down, low, high } = this.window, a = left.values, b = right.values, isNetwork = suitsNetwork(a, b);
    this.allowance -= (isNetwork ? networkSize(a.length + b.length) : a.length * b.length) *
      (Number(up) + Number(down));
    if (this.allowance < 0) return left;
    const floor = low - this.#most, ceiling = high - this.#least, sums = new Set<number>();
    const note = (sum: number): void => void sums.add(Math.min(Math.max(sum, floor), ceiling));
    if (isNetwork) { for (let i = 0; i < a.length + b.length - 1; i++) note(a[0] + b[0] + i * (a[1] - a[0])); }
    else for (const first of a) for (const second of b) note(first + second);
    const node: Node = { values: [...sums].sort((x, y) => x - y), parts: [left, right] };
    this.#count(node, 1);
    return node;
  }

  #count({ values }: Node, sign: number): void {
    this.#least += sign * values[0];
    this.#most += sign * values.at(-1)!;
  }
}
