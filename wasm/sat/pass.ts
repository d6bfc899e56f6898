// A pass works on the clauses between two stretches of search, from level 0 and back to it. It moves in small steps, so
// that a budget of work can end anywhere, and it may be ended after any of them.

import { work } from "../base/work";
import { refute } from "./database";
import { propagate } from "./propagate";
import { searchWork, statistics } from "./statistics";

export abstract class Pass {
  private spent: i64 = 0;
  /** The count of work at which it must stop. */
  private limit: i64 = 0;

  /** It may do `share` of the search's work, and starts only when it can afford `cost` units for each literal. */
  constructor(private share: f64, private cost: f64) {}

  /** At a fixpoint. */
  protected abstract begin(): void;
  /** Returns false when there is nothing left to do. */
  protected abstract step(): bool;
  protected abstract end(): void;

  /** Work that it may do beyond its share. */
  protected allowance(): i64 {
    return 0;
  }

  /** Returns whether it has started. */
  tryStart(): bool {
    const budget = <i64>(this.share * <f64>searchWork()) - this.spent, before = work;
    if (<f64>budget < this.cost * <f64>statistics.formulaSize) return false;
    this.limit = work + budget + this.allowance();
    this.begin();
    this.charge(before);
    return true;
  }

  /** Returns whether it wants to go on. */
  advance(): bool {
    const before = work, hasMore = this.step();
    this.charge(before);
    return hasMore && work < this.limit;
  }

  finish(): void {
    const before = work;
    this.end();
    propagateFacts();
    this.charge(before);
  }

  private charge(before: i64): void {
    this.spent += work - before;
    statistics.passWork += work - before;
  }
}

/** At level 0. */
export function propagateFacts(): void {
  if (propagate()) refute();
}
