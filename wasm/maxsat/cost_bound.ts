// The constraint that a solution costs less than the best one, as a theory: one linear inequality with 64-bit weights,
// which needs no clauses. It only propagates while it is switched on, because it would swell the cores.

import { Arena } from "../base/arena";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { backtrack } from "../sat/backtrack";
import { Clause, TEMPORARY } from "../sat/clause";
import { Literal, not, variableOf } from "../sat/literal";
import { theoryReason } from "../sat/reason";
import { cancelPasses } from "../sat/schedule";
import { Theory } from "../sat/theory";
import { assign, isAssigned, levelStarts, originOf, trail, values } from "../sat/trail";
import { bestCost, penalties } from "./objective";

export class CostBound extends Theory {
  private isOn: bool = false;
  /** By literal; it may be shorter than they. */
  private weights: Vector<u64> = new Vector<u64>();
  /** The true penalties before `head` on the trail, and their weight. */
  private paid: Vector<Literal> = new Vector<Literal>();
  private cost: u64 = 0;
  private head: i32 = 0;
  /** The penalties before this index have values. */
  private firstFree: i32 = 0;
  private explanations: Arena = new Arena();
  private premises: Vector<Literal> = new Vector<Literal>();

  constructor() {
    super();
    this.weights.assign(values.length, 0);
    for (let i = 0; i < penalties.length; i++) this.weights[penalties[i].literal] = penalties[i].weight;
  }

  /** Starts from level 0 when it comes on, so that what it deduces has the right level. */
  turn(isOn: bool): void {
    if (!isOn && !this.isOn) return;
    cancelPasses();
    backtrack(0);
    this.isOn = isOn;
  }

  deduce(): Clause | null {
    if (!this.isOn) return null;
    for (; this.head < trail.length; this.head++) {
      const literal = trail[this.head];
      if (literal >= this.weights.length || this.weights[literal] == 0) continue;
      this.paid.push(literal);
      this.cost += this.weights[literal];
    }
    if (this.cost >= bestCost) return this.blame(bestCost);
    const slack = bestCost - this.cost;
    for (; this.firstFree < penalties.length && penalties[this.firstFree].weight >= slack; this.firstFree++) {
      const literal = penalties[this.firstFree].literal;
      if (!isAssigned(literal)) assign(not(literal), theoryReason(<usize>this.firstFree << 2));
      spend(1);
    }
    return null;
  }

  explain(word: usize, _variable: i32): Clause {
    const weight = penalties[<i32>(word >> 2)].weight;
    return this.blame(bestCost - min(weight, bestCost));
  }

  backtrack(level: i32): void {
    this.head = min(this.head, levelStarts[level]);
    while (this.paid.length > 0 && originOf(variableOf(this.paid.last)).position >= this.head) {
      this.cost -= this.weights[this.paid.pop()];
    }
    this.firstFree = 0;
    this.explanations.rewind(0);
  }

  /** The negations of the earliest paid penalties that weigh `needed`, less those that can be spared. */
  private blame(needed: u64): Clause {
    let count = 0, total: u64 = 0;
    while (total < needed) total += this.weights[this.paid[count++]];
    this.premises.clear();
    for (let i = count - 1; i >= 0; i--) {
      const weight = this.weights[this.paid[i]];
      if (total - weight >= needed) total -= weight;
      else this.premises.push(not(this.paid[i]));
    }
    spend(count);
    return Clause.of(this.explanations, this.premises, TEMPORARY);
  }
}
