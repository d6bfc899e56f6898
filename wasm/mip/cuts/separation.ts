// Rounds of cuts at the root, for as long as they move the bound.

import { workDone } from "../../base/work";
import { Context } from "../context";
import { Probing } from "../probing";
import { Aggregation } from "./aggregation";
import { Cliques } from "./cliques";
import { CutPool } from "./pool";
import { VariableBounds } from "./variable_bounds";

/** A round stalls if it gains less than this share of what all rounds have gained. */
const LEAST_GAIN: f64 = 0.01;
const MOST_STALLS = 3;
/** In one round, each separator may spend this much, plus so much for each entry of the matrix. */
const LEAST_WORK: f64 = 3e5;
const WORK_PER_ENTRY: f64 = 100;

@unmanaged export class Separation {
  /** All the cuts that ever entered the relaxation. */
  cutCount: i32 = 0;
  isOver: bool = false;
  private pool: CutPool = new CutPool(this.context);
  private variableBounds: VariableBounds = new VariableBounds(this.context, this.probing, this.pool);
  private aggregation: Aggregation = new Aggregation(this.context, this.variableBounds, this.pool);
  private cliques: Cliques = new Cliques(this.context, this.probing, this.pool);
  private roundsLeft: i32 = 0;
  private stalls: i32 = 0;
  private firstObjective: f64 = NaN;
  private lastObjective: f64 = NaN;

  constructor(private context: Context, private probing: Probing) {}

  reset(mostRounds: i32): void {
    this.pool.reset();
    this.aggregation.reset();
    this.roundsLeft = mostRounds;
    this.stalls = 0;
    this.firstObjective = NaN;
    this.isOver = false;
  }

  /** Adds cuts against the relaxation's optimum; or else ends the rounds, and removes the cuts that are slack. */
  runRound(): void {
    const problem = this.context.problem;
    let added = 0;
    if (this.isWorthARound()) {
      this.findCuts();
      this.pool.removeSlack(false);
      added = this.pool.addBest(100 + problem.rowCount / 2, 2000 + problem.rows.poolSize / 2);
    }
    this.cutCount += added;
    this.isOver = added == 0;
    if (this.isOver) this.pool.removeSlack(true);
  }

  private isWorthARound(): bool {
    const objective = this.context.relaxation.objective;
    if (isNaN(this.firstObjective)) {
      this.firstObjective = objective;
    } else {
      const least = LEAST_GAIN * (objective - this.firstObjective) + 1e-7 * (1 + abs(objective));
      this.stalls = objective - this.lastObjective > least ? 0 : this.stalls + 1;
    }
    if (this.stalls == 0) this.lastObjective = objective;
    return this.roundsLeft-- > 0 && this.stalls < MOST_STALLS;
  }

  private findCuts(): void {
    const fractional = this.context.relaxation.fractional;
    const allowance = LEAST_WORK + WORK_PER_ENTRY * this.context.problem.rows.poolSize, limit = workDone() + allowance;
    for (let k = 0; k < fractional.length && workDone() < limit; k++) this.probing.probe(fractional[k]);
    if (this.context.domain.isInfeasible) return;
    this.variableBounds.find();
    this.cliques.separate(workDone() + allowance);
    this.aggregation.separatePaths(workDone() + allowance);
    this.aggregation.separateTableauRows(workDone() + allowance);
  }
}
