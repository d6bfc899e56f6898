// Large-neighbourhood search (Shaw, 1998), inside the one engine. An episode assumes one new literal, under which most
// decision variables keep their best values; so the neighbourhood is one decision level, and what is learnt about it
// goes when that literal does. Its size adapts, so that about half of the episodes search theirs to the end.

import { Method } from "../../../src/solve/cp/codes";
import { randomBelow, randomFraction } from "../../base/random";
import { Vector } from "../../base/vector";
import { assumptions } from "../../sat/assumptions";
import { GARBAGE } from "../../sat/clause";
import { addShortClause, learnts } from "../../sat/database";
import { Literal, NO_LITERAL, not, TRUE } from "../../sat/literal";
import { isTrue } from "../../sat/trail";
import { newBoolean } from "../atom";
import { contains } from "../domain";
import { given } from "../explain";
import { Cost, Propagator, schedule } from "../propagator";
import { beginRound, setValue } from "../prune";
import { View } from "../view";
import { activityDecision } from "./activity";
import { modelDecision } from "./branching";
import { hasIncumbent } from "./incumbent";
import { chooseKept, groups, Shape } from "./neighbourhoods";
import { Strategy } from "./strategies";

const FIRST_FRACTION = 0.2;
const CONFLICTS = 60.0;
/** The conflicts allowed grow by as many again with each this many episodes in a row that find nothing. */
const PATIENCE = 200.0;

/** By group, how often its latest episodes found a solution. */
const groupMerits = new Vector<f64>();
const GROUP_MEMORY = 16.0;
const LEAST_MERIT = 0.02;

function drawGroup(): i32 {
  groupMerits.resize(groups.length, 0);
  let left = 0.0, group = 0;
  for (let i = 0; i < groups.length; i++) left += LEAST_MERIT + groupMerits[i];
  left *= randomFraction();
  while (group < groups.length - 1 && (left -= LEAST_MERIT + groupMerits[group]) > 0) group++;
  return group;
}

/** Fixes one variable at a time, and passes over those that propagation has moved off their best value. */
class Keeper extends Propagator {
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

export class NeighbourhoodSearch extends Strategy {
  private keeper: Keeper = new Keeper(Cost.Linear);
  private shape: Shape;
  /** By group, the fraction to free. */
  private fractions: Vector<f64> = new Vector<f64>();
  private group: i32 = 0;
  private episodes: i32 = 0;
  private fruitless: i32 = 0;
  private conflicts: i32 = 0;
  private followsModel: bool = false;
  private isExhausted: bool = false;

  constructor(share: f64, shape: Shape) {
    super(Method.Neighbourhoods, share);
    this.shape = shape;
  }

  isReady(): bool {
    return hasIncumbent() && groups.length > 0;
  }

  begin(): void {
    this.fractions.resize(groups.length, FIRST_FRACTION);
    this.group = drawGroup();
    this.followsModel = randomBelow(4) == 0;
    this.conflictsLeft = CONFLICTS * (1 + this.fruitless / PATIENCE);
    this.open(this.group, this.fractions[this.group]);
  }

  decision(): Literal {
    const decision = this.followsModel ? modelDecision() : NO_LITERAL;
    return decision != NO_LITERAL ? decision : activityDecision(true);
  }

  noteConflict(): void {
    this.conflicts++;
    this.isExhausted = !isTrue(this.scope);
    this.conflictsLeft = this.isExhausted ? 0 : this.conflictsLeft - 1;
  }

  noteSolution(): void {
    this.fruitless = -1;
  }

  end(): void {
    const change = 1 + max(0.05, 1 / sqrt<f64>(++this.episodes + 1)), fraction = this.fractions[this.group];
    if (this.isExhausted) this.fractions[this.group] = min(fraction * change, 1 - (1 - fraction) / change);
    else if (this.conflictsLeft <= 0) this.fractions[this.group] = max(fraction / change, 1 - (1 - fraction) * change);
    groupMerits[this.group] += (f64(this.fruitless < 0) - groupMerits[this.group]) / GROUP_MEMORY;
    this.fruitless++;
    this.close();
  }

  protected open(group: i32, fraction: f64): void {
    const keeper = this.keeper;
    chooseKept(groups[group], this.shape, fraction, keeper.kept);
    assumptions.push(this.scope = keeper.scope = newBoolean(false));
    keeper.whenTrue(this.scope);
    this.conflicts = 0;
    this.isExhausted = false;
  }

  protected close(): void {
    const retired = not(this.scope);
    addShortClause(retired);
    for (let i = max(0, learnts.length - this.conflicts); i < learnts.length; i++) {
      const clause = learnts[i];
      for (let j = 0; j < clause.size; j++) if (clause[j] == retired) clause.flags |= GARBAGE;
    }
  }
}

/** The `relax_and_reconstruct` annotation: random neighbourhoods of a fixed size, searched as the model says. */
export class Reconstruction extends NeighbourhoodSearch {
  private fraction: f64;

  constructor(share: f64, fraction: f64) {
    super(share, Shape.Random);
    this.fraction = fraction;
  }

  begin(): void {
    this.conflictsLeft = 4 * CONFLICTS;
    this.open(0, this.fraction);
  }

  decision(): Literal {
    const decision = modelDecision();
    return decision != NO_LITERAL ? decision : activityDecision(true);
  }

  end(): void {
    this.close();
  }
}
