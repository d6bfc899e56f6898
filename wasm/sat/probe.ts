// Failed-literal probing: tries each root of the binary implication graph, and learns a fact from each conflict.

import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { analyze, learnt } from "./analyze";
import { backtrack, retract } from "./backtrack";
import { addDerived } from "./database";
import { Literal, not } from "./literal";
import { Pass, propagateFacts } from "./pass";
import { propagate } from "./propagate";
import { decide, isAssigned, trail, values } from "./trail";
import { isBinary, watchesOf } from "./watches";

export class Probing extends Pass {
  /** By literal, the number of facts when it was last propagated. Without a new fact, it would not fail now. */
  private factsWhenTried: Vector<i32> = new Vector<i32>();
  /** Goes round the literals, from one run to the next. */
  private next: Literal = 0;
  private left: i32 = 0;

  protected begin(): void {
    this.factsWhenTried.resize(values.length, 0);
    this.left = values.length;
  }

  protected step(): bool {
    const literal = this.next;
    this.next = (literal + 1) % values.length;
    spend(1);
    const isNew = !isAssigned(literal) && this.factsWhenTried[literal] < trail.length;
    if (isNew && isInBinary(not(literal)) && !isInBinary(literal)) this.probe(literal);
    return --this.left > 0;
  }

  protected end(): void {}

  private probe(literal: Literal): void {
    this.factsWhenTried[literal] = trail.length;
    decide(literal);
    const conflict = propagate();
    if (!conflict) return retract(0);
    analyze(conflict);
    // Analysis has moved variables in the decision order, which must hear that they lose their values.
    backtrack(0);
    addDerived(learnt, 0, 0);
    propagateFacts();
  }
}

function isInBinary(literal: Literal): bool {
  const watches = watchesOf(literal);
  for (let i = 0; i < watches.length; i++) if (isBinary(watches[i])) return true;
  return false;
}
