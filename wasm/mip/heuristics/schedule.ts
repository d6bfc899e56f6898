// Decides when each heuristic runs, and runs those that work on the search's own relaxation. At the root each has one
// turn. In the tree they take turns within a share of the work, which grows while they succeed.

import { workDone } from "../../base/work";
import { Context } from "../context";
import { Dive, DIVE_KINDS, Diving } from "./diving";
import { FeasibilityPump } from "./feasibility_pump";
import { Neighbourhood } from "./neighbourhoods";
import { Rounding } from "./rounding";

export const enum Heuristic {
  None,
  Diving,
  Pump,
  /** The caller solves `neighbourhood` by a search of its own. */
  Neighbourhood,
}

/** The heuristics' share of the tree's work: when they find nothing, and when they always succeed. */
const LEAST_SHARE: f64 = 0.06;
const MOST_SHARE: f64 = 0.5;
/** A heuristic may always spend this much. */
const LEAST_WORK: f64 = 1e6;

@unmanaged export class Schedule {
  rounding: Rounding = new Rounding(this.context);
  neighbourhood: Neighbourhood = Neighbourhood.Rens;
  /** All the work that heuristics have done, and the point at which the running one must stop. */
  work: f64 = 0;
  workLimit: f64 = 0;
  private diving: Diving = new Diving(this.context, this.rounding);
  private pump: FeasibilityPump = new FeasibilityPump(this.context, this.rounding);
  private running: Heuristic = Heuristic.None;
  private allowsNeighbourhoods: bool = false;
  private rootTurn: i32 = 0;
  private treeTurn: i32 = 0;
  private diveTurn: i32 = 0;
  /** The work that is saved up for the next turn in the tree; negative after one. */
  private credit: f64 = 0;
  private searchWorkSeen: f64 = 0;
  private successRate: f64 = 0;
  /** The work, the number of solutions and the trail's length when the running heuristic began. */
  private workAtStart: f64 = 0;
  private solutionsAtStart: i32 = 0;
  private mark: i32 = 0;

  constructor(private context: Context) {}

  reset(allowsNeighbourhoods: bool): void {
    this.allowsNeighbourhoods = allowsNeighbourhoods;
    this.work = this.credit = this.searchWorkSeen = 0;
    this.treeTurn = this.diveTurn = 0;
    this.successRate = 0.2;
    this.restart();
  }

  restart(): void {
    this.rootTurn = 0;
  }

  /** The heuristic to run before the root's cuts: an early solution lets reduced costs fix columns. */
  chooseBeforeCuts(searchWork: f64): Heuristic {
    if (this.rootTurn > 1 || this.context.incumbent.count > 0) return Heuristic.None;
    return this.startDive(this.rootTurn++ == 0 ? Dive.AtOnce : Dive.VectorLength, searchWork);
  }

  /** The next heuristic to run after the root's cuts. `searchWork` is all the work but the heuristics'. */
  chooseAtRoot(searchWork: f64): Heuristic {
    this.rootTurn = max(this.rootTurn, 2);
    this.searchWorkSeen = searchWork;
    while (this.rootTurn < 8) {
      const hasSolution = this.context.incumbent.count > 0, turn = this.rootTurn++;
      if (turn == 2) return this.startDive(Dive.Guided, searchWork);
      if (turn == 3 && this.allowsNeighbourhoods) return this.startNeighbourhood(Neighbourhood.Rens, searchWork);
      if (turn == 4 && !hasSolution) return this.startDive(Dive.Locks, searchWork);
      if (turn == 5 && !hasSolution && this.allowsNeighbourhoods) return this.startPump(searchWork);
      if (turn == 6 && hasSolution && this.allowsNeighbourhoods) return this.startNeighbourhood(Neighbourhood.Rins, searchWork);
    }
    return Heuristic.None;
  }

  chooseInTree(searchWork: f64): Heuristic {
    this.credit += (searchWork - this.searchWorkSeen) * (LEAST_SHARE + (MOST_SHARE - LEAST_SHARE) * this.successRate);
    this.searchWorkSeen = searchWork;
    if (this.credit <= 0) return Heuristic.None;
    const turn = this.treeTurn++, allowance = 0.1 * searchWork;
    if (turn % 3 != 2 || !this.allowsNeighbourhoods) return this.startDive(1 + this.diveTurn++ % (DIVE_KINDS - 1), allowance);
    if (this.context.incumbent.count == 0 || turn % 12 == 8) return this.startNeighbourhood(Neighbourhood.Rens, allowance);
    return this.startNeighbourhood(turn % 12 == 11 ? Neighbourhood.Mutation : Neighbourhood.Rins, allowance);
  }

  private begin(heuristic: Heuristic, allowance: f64): Heuristic {
    this.workAtStart = workDone();
    this.workLimit = workDone() + LEAST_WORK + allowance;
    this.solutionsAtStart = this.context.incumbent.count;
    this.mark = this.context.domain.trailLength;
    if (heuristic != Heuristic.Neighbourhood) this.context.relaxation.simplex.checkpoint();
    return this.running = heuristic;
  }

  private startDive(kind: Dive, allowance: f64): Heuristic {
    this.begin(Heuristic.Diving, allowance);
    if (!this.diving.start(kind, this.workLimit)) this.workLimit = 0;
    return Heuristic.Diving;
  }

  private startPump(allowance: f64): Heuristic {
    this.begin(Heuristic.Pump, 0.5 * allowance);
    this.pump.start(this.workLimit);
    return Heuristic.Pump;
  }

  private startNeighbourhood(kind: Neighbourhood, allowance: f64): Heuristic {
    this.neighbourhood = kind;
    return this.begin(Heuristic.Neighbourhood, 2 * LEAST_WORK + allowance);
  }

  /** Goes on with a dive or the pump. False when it is over. */
  advance(): bool {
    return workDone() < this.workLimit && (this.running == Heuristic.Pump ? this.pump.advance() : this.diving.advance());
  }

  /** Ends the running heuristic, and leaves the domain and the relaxation's basis as it found them. */
  finish(): void {
    const context = this.context, simplex = context.relaxation.simplex, spent = workDone() - this.workAtStart;
    context.domain.backtrack(this.mark);
    if (this.running == Heuristic.Pump) simplex.setCosts(context.problem.cost);
    if (this.running != Heuristic.Neighbourhood) simplex.rollBack();
    this.work += spent;
    this.credit = min(this.credit, 0) - (this.treeTurn > 0 ? spent + 1e4 : 0.1 * spent);
    this.successRate += 0.15 * (f64(context.incumbent.count > this.solutionsAtStart) - this.successRate);
  }
}
