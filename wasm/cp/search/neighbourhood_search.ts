// Large-neighbourhood search (Shaw, 1998), inside the one engine. An episode assumes one new literal, under which most
// decision variables keep their best values; so the neighbourhood is one decision level, and what is learnt about it
// goes when that literal does. Its size adapts, so that about half of the episodes search theirs to the end.

import { Method } from "../../../src/solve/cp/codes";
import { Vector } from "../../base/vector";
import { assumptions } from "../../sat/assumptions";
import { GARBAGE } from "../../sat/clause";
import { addShortClause, learnts } from "../../sat/database";
import { Literal, not, TRUE } from "../../sat/literal";
import { isTrue } from "../../sat/trail";
import { newBoolean } from "../atom";
import { contains } from "../domain";
import { given } from "../explain";
import { Cost, Propagator, schedule } from "../propagator";
import { beginRound, setValue } from "../prune";
import { View } from "../view";
import { Bandit } from "./bandit";
import { hasIncumbent } from "./incumbent";
import { chooseKept, groups, hasTimes, Shape } from "./neighbourhoods";
import { OrderKeeper } from "./orders";
import { Steering, STEERINGS, Strategy } from "./strategy";

const FIRST_FRACTION = 0.2;
/** The first neighbourhood frees no more variables than this. */
const FIRST_COUNT = 25.0;
const CONFLICTS = 60.0;
/** The conflicts allowed grow by as many again with each this many episodes in a row that find nothing. */
const PATIENCE = 200.0;

/** Fixes one variable at a time, and passes over those that propagation has moved off their best value. */
class ValueKeeper extends Propagator {
  kept: Vector<View> = new Vector<View>();
  scope: Literal = TRUE;

  propagate(): bool {
    while (this.kept.length > 0 && isTrue(this.scope)) {
      const x = this.kept.pop();
      if (x.isFixed || !contains(x, x.best)) continue;
      schedule(this);
      beginRound();
      return setValue(x, x.best, given(this.scope));
    }
    return true;
  }
}

abstract class Neighbourhood extends Strategy {
  protected isExhausted: bool = false;
  private values: ValueKeeper = new ValueKeeper(Cost.Linear);
  private order: OrderKeeper | null;
  private shape: Shape;
  private conflicts: i32 = 0;

  constructor(share: f64, shape: Shape, keepsOrder: bool) {
    super(Method.Neighbourhoods, share);
    this.shape = shape;
    this.order = keepsOrder ? new OrderKeeper() : null;
  }

  isReady(): bool {
    return hasIncumbent() && groups.length > 0 && (!this.order || hasTimes());
  }

  noteConflict(): void {
    super.noteConflict();
    this.conflicts++;
    this.isExhausted = !isTrue(this.scope);
    if (this.isExhausted) this.conflictsLeft = 0;
  }

  end(): void {
    const retired = not(this.scope), order = this.order;
    if (order) order.close();
    addShortClause(retired);
    for (let i = max(0, learnts.length - this.conflicts); i < learnts.length; i++) {
      const clause = learnts[i];
      for (let j = 0; j < clause.size; j++) if (clause[j] == retired) clause.flags |= GARBAGE;
    }
  }

  protected open(group: i32, fraction: f64): void {
    const values = this.values, order = this.order;
    chooseKept(groups[group], this.shape, fraction, order != null, values.kept);
    assumptions.push(this.scope = values.scope = newBoolean(false));
    if (order) order.open(this.scope);
    values.whenTrue(this.scope);
    this.conflicts = 0;
    this.isExhausted = false;
  }
}

const groupBandit = new Bandit();

export class NeighbourhoodSearch extends Neighbourhood {
  private steeringBandit: Bandit = new Bandit();
  /** By group, the fraction to free. */
  private fractions: Vector<f64> = new Vector<f64>();
  private episodes: i32 = 0;
  private fruitless: i32 = 0;
  private reward: f64 = 0;

  begin(): void {
    for (let i = this.fractions.length; i < groups.length; i++) {
      this.fractions.push(min(FIRST_FRACTION, FIRST_COUNT / groups[i].length));
    }
    const group = groupBandit.draw(groups.length);
    this.conflictsLeft = CONFLICTS * (1 + this.fruitless / PATIENCE);
    this.steer(this.steeringBandit.draw(STEERINGS), this.conflictsLeft / 2);
    this.open(group, this.fractions[group]);
    this.reward = 0;
  }

  noteSolution(worth: f64): void {
    this.reward = worth;
  }

  end(): void {
    const ambition = this.ambition;
    if (!ambition || !ambition.isRaised) this.resize(groupBandit.choice);
    groupBandit.reward(this.reward);
    this.steeringBandit.reward(this.reward);
    this.fruitless = this.reward > 0 ? 0 : this.fruitless + 1;
    super.end();
  }

  private resize(group: i32): void {
    const fraction = this.fractions[group], change = 1 + max(0.05, 1 / sqrt<f64>(++this.episodes + 1));
    const isEasy = this.isExhausted || (this.reward > 0 && this.conflictsLeft > CONFLICTS - 2);
    if (isEasy) this.fractions[group] = min(fraction * change, 1 - (1 - fraction) / change);
    else if (this.conflictsLeft <= 0) this.fractions[group] = max(fraction / change, 1 - (1 - fraction) * change);
  }
}

/** The `relax_and_reconstruct` annotation: random neighbourhoods of a fixed size, searched as the model says. */
export class Reconstruction extends Neighbourhood {
  private fraction: f64;

  constructor(share: f64, fraction: f64) {
    super(share, Shape.Random, false);
    this.fraction = fraction;
  }

  begin(): void {
    this.conflictsLeft = 4 * CONFLICTS;
    this.steer(Steering.Model, Infinity);
    this.open(0, this.fraction);
  }
}
