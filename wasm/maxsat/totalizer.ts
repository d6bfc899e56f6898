// An incremental totaliser (Martins and others, 2014): a tree that counts true literals in unary, and grows its outputs
// only as far as they are asked for. Inputs force outputs, and not the reverse.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { FALSE, Literal, not, TRUE } from "../sat/literal";
import { requireClause } from "../sat/solver";
import { frozenLiteral } from "./objective";

const clause = new Vector<Literal>();

export function requireShortClause(first: Literal, second: Literal = FALSE, third: Literal = FALSE): void {
  clause.assign(1, first);
  clause.push(second);
  clause.push(third);
  requireClause(clause);
  spend(8);
}

@unmanaged export class Totalizer {
  /** Output `k` is true if at least `k` inputs are. */
  private outputs: Vector<Literal> = new Vector<Literal>();
  private left: Totalizer | null = null;
  private right: Totalizer | null = null;
  readonly size: i32;

  constructor(inputs: Vector<Literal>, from: i32, to: i32) {
    this.size = to - from;
    this.outputs.push(TRUE);
    if (to - from == 1) {
      this.outputs.push(inputs[from]);
    } else {
      this.left = new Totalizer(inputs, from, (from + to) >> 1);
      this.right = new Totalizer(inputs, (from + to) >> 1, to);
    }
  }

  /** `count` is at most `size`. */
  atLeast(count: i32): Literal {
    while (this.outputs.length <= count) this.addOutput();
    return this.outputs[count];
  }

  private addOutput(): void {
    const left = this.left!, right = this.right!, count = this.outputs.length, output = frozenLiteral();
    for (let fromLeft = max(0, count - right.size); fromLeft <= min(count, left.size); fromLeft++) {
      requireShortClause(not(left.atLeast(fromLeft)), not(right.atLeast(count - fromLeft)), output);
    }
    this.outputs.push(output);
  }
}
