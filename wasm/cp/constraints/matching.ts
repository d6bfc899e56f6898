// Domain consistency for `all_different`, by a matching of variables to values (Régin, 1994). A variable leads to those
// whose matched values it could take. A strongly connected component that leads to no free value and no other open
// component is a Hall set, whose values all other variables lose.

import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { Literal, not } from "../../sat/literal";
import { NO_REASON } from "../../sat/reason";
import { isFalse } from "../../sat/trail";
import { atLeast, atMost, because, premised } from "../explain";
import { equalLiteral } from "../literals";
import { Cost } from "../propagator";
import { fail, setTrue } from "../prune";
import { Redundant } from "../redundant";
import { View } from "../view";
import { postAllDifferent } from "./all_different";
import { filled } from "./ordering";

const MOST_PAIRS = 1 << 18;
const NONE = -1;
/** In `lowest`: the variable leads to a free value. */
const OPEN = 0;
/** In `lowest`: its Hall set has been dealt with. */
const CLOSED = i32.MAX_VALUE;

class Matching extends Redundant {
  private xs: Vector<View>;
  private first: i64;
  private width: i32;
  /** By variable and then value, counted from `first`. */
  private pairs: Vector<Literal> = new Vector<Literal>();
  private valueOf: Vector<i32>;
  private holderOf: Vector<i32>;
  /** By variable: 0 until visited, and then its number in the depth-first search. */
  private numbers: Vector<i32>;
  private lowest: Vector<i32>;
  private stack: Vector<i32> = new Vector<i32>();
  private isMember: Vector<bool>;
  private visits: i32 = 0;

  constructor(xs: Vector<View>, first: i64, width: i32) {
    super(Cost.Quadratic);
    this.xs = xs;
    this.first = first;
    this.width = width;
    this.valueOf = filled<i32>(xs.length, NONE);
    this.holderOf = filled<i32>(width, NONE);
    this.numbers = filled<i32>(xs.length, 0);
    this.lowest = filled<i32>(xs.length, 0);
    this.isMember = filled<bool>(xs.length, false);
    for (let i = 0; i < xs.length; i++) {
      for (let value = 0; value < width; value++) this.pairs.push(equalLiteral(xs[i], first + value));
      this.whenDomainChanges(xs[i]);
    }
  }

  strengthen(): bool {
    const count = this.xs.length;
    for (let i = 0; i < count; i++) {
      if (this.valueOf[i] == NONE || !isFalse(this.pair(i, this.valueOf[i]))) continue;
      this.holderOf[this.valueOf[i]] = NONE;
      this.valueOf[i] = NONE;
    }
    for (let i = 0; i < count; i++) {
      if (this.valueOf[i] != NONE) continue;
      this.startSearch();
      if (this.augment(i)) continue;
      this.becauseConfined(0);
      return fail(premised());
    }
    this.startSearch();
    for (let i = 0; i < count; i++) if (this.numbers[i] == 0 && !this.explore(i)) return false;
    return true;
  }

  @inline private pair(index: i32, value: i32): Literal {
    return this.pairs[index * this.width + value];
  }

  @inline private lowerOf(index: i32): i32 {
    return <i32>(this.xs[index].lower - this.first);
  }

  @inline private upperOf(index: i32): i32 {
    return <i32>(this.xs[index].upper - this.first);
  }

  private startSearch(): void {
    memory.fill(this.numbers.data, 0, this.numbers.length * sizeof<i32>());
    this.stack.clear();
    this.visits = 0;
  }

  /** Finds the variable a value, moving others as needed. On failure, the stack holds all that it reached. */
  private augment(index: i32): bool {
    const lower = this.lowerOf(index), upper = this.upperOf(index);
    this.numbers[index] = 1;
    this.stack.push(index);
    spend(upper - lower);
    for (let mayMove = 0; mayMove < 2; mayMove++) {
      for (let value = lower; value <= upper; value++) {
        const holder = this.holderOf[value];
        if (isFalse(this.pair(index, value))) continue;
        if (holder != NONE && (!mayMove || this.numbers[holder] != 0 || !this.augment(holder))) continue;
        this.holderOf[value] = index;
        this.valueOf[index] = value;
        return true;
      }
    }
    return false;
  }

  /** Tarjan's search. Whatever leads to a free value stays on the stack. */
  private explore(index: i32): bool {
    const number = ++this.visits, base = this.stack.length;
    this.numbers[index] = this.lowest[index] = number;
    this.stack.push(index);
    spend(1 + this.upperOf(index) - this.lowerOf(index));
    for (let value = this.lowerOf(index); value <= this.upperOf(index); value++) {
      if (isFalse(this.pair(index, value))) continue;
      const holder = this.holderOf[value];
      if (holder != NONE && this.numbers[holder] == 0 && !this.explore(holder)) return false;
      this.lowest[index] = min(this.lowest[index], holder == NONE ? OPEN : this.lowest[holder]);
    }
    return this.lowest[index] != number || this.closeHallSet(base);
  }

  /** The variables on the stack from `base` on can take only each other's values. */
  private closeHallSet(base: i32): bool {
    const stack = this.stack, size = stack.length - base;
    let reason = NO_REASON;
    for (let i = base; i < stack.length; i++) this.lowest[stack[i]] = CLOSED;
    for (let index = 0; index < this.xs.length && size > 1; index++) {
      if (this.numbers[index] != 0 && this.lowest[index] == CLOSED) continue;
      spend(size);
      for (let i = base; i < stack.length; i++) {
        const pair = this.pair(index, this.valueOf[stack[i]]);
        if (isFalse(pair)) continue;
        if (reason == NO_REASON) {
          this.becauseConfined(base);
          reason = premised();
        }
        if (!setTrue(not(pair), reason)) return false;
      }
    }
    stack.length = base;
    return true;
  }

  /** States that the variables on the stack from `base` on have no values but those matched to them. */
  private becauseConfined(base: i32): void {
    const stack = this.stack;
    let lower = this.width, upper = 0;
    for (let i = base; i < stack.length; i++) {
      this.isMember[stack[i]] = true;
      lower = min(lower, this.lowerOf(stack[i]));
      upper = max(upper, this.upperOf(stack[i]));
    }
    spend((stack.length - base) * (upper - lower));
    for (let i = base; i < stack.length; i++) {
      because(atLeast(this.xs[stack[i]], this.first + lower));
      because(atMost(this.xs[stack[i]], this.first + upper));
      for (let value = lower; value <= upper; value++) {
        const holder = this.holderOf[value];
        if (holder == NONE || !this.isMember[holder]) because(not(this.pair(stack[i], value)));
      }
    }
    for (let i = base; i < stack.length; i++) this.isMember[stack[i]] = false;
  }
}

/** Keeps `xs`. */
export function postAllDifferentOnValues(xs: Vector<View>): void {
  postAllDifferent(xs);
  let lower = i64.MAX_VALUE, upper = i64.MIN_VALUE;
  for (let i = 0; i < xs.length; i++) {
    if (!xs[i].side.isDense) return;
    // Pruning one variable must not change another in the middle of a search of the graph.
    for (let j = 0; j < i; j++) if (xs[j].side.integer == xs[i].side.integer && !xs[i].isFixed) return;
    lower = min(lower, xs[i].lower);
    upper = max(upper, xs[i].upper);
  }
  if (xs.length > 2 && upper - lower < MOST_PAIRS / xs.length) new Matching(xs, lower, <i32>(upper - lower) + 1);
}
