// The objective feasibility pump (Fischetti, Glover and Lodi, 2005; Achterberg and Berthold, 2007), rounding with
// propagation. It rounds the relaxation's optimum, finds the point of the relaxation nearest to that, and so on. The
// true objective has a weight in the distance, which fades.

import { randomFraction } from "../../base/random";
import { Vector } from "../../base/vector";
import { spend } from "../../base/work";
import { scramble } from "../../lp/numbers";
import { Outcome } from "../../lp/outcome";
import { Context } from "../context";
import { Rounding } from "./rounding";

const MOST_ROUNDS = 60;
const FADING: f64 = 0.75;

@unmanaged export class FeasibilityPump {
  private cost: Vector<f64> = new Vector<f64>();
  /** Hashes of the roundings so far, to notice a cycle. */
  private seen: Vector<u64> = new Vector<u64>();
  private objectiveWeight: f64 = 0;
  private workLimit: f64 = 0;

  constructor(private context: Context, private rounding: Rounding) {}

  /** Starts from the relaxation's optimum. The caller must put the true costs back afterwards. */
  start(workLimit: f64): void {
    this.workLimit = workLimit;
    const problem = this.context.problem;
    let integers: f64 = 0, squaredNorm: f64 = 0;
    for (let column = 0; column < problem.columnCount; column++) {
      integers += f64(problem.isInteger[column]);
      squaredNorm += problem.cost[column] * problem.cost[column];
    }
    this.objectiveWeight = squaredNorm > 0 ? sqrt(integers / squaredNorm) : 0;
    this.seen.clear();
    this.aim();
  }

  /** False when the pump is done. */
  advance(): bool {
    const relaxation = this.context.relaxation, outcome = relaxation.solve(Infinity);
    if (outcome != Outcome.Optimal) return outcome == Outcome.Working;
    relaxation.readSolution();
    if (relaxation.fractional.length == 0) this.context.incumbent.offer(relaxation.point);
    if (relaxation.fractional.length == 0 || this.seen.length == MOST_ROUNDS) return false;
    this.aim();
    return true;
  }

  /** Rounds, and makes the distance from the result the objective. */
  private aim(): void {
    const context = this.context, domain = context.domain, mark = domain.trailLength, problem = context.problem;
    this.rounding.roundAndPropagate(0.3 + 0.4 * randomFraction(), this.workLimit);
    domain.backtrack(mark);
    const isCycling = this.isRepeat(), rounded = this.rounding.rounded;
    this.objectiveWeight *= FADING;
    this.cost.clear();
    for (let column = 0; column < problem.columnCount; column++) {
      const target = rounded[column], away = context.relaxation.point[column] - target;
      let pull: f64 = target <= domain.lower(column) ? 1 : target >= domain.upper(column) ? -1 : Math.sign(away);
      if (isCycling && abs(away) > 0.02 && abs(away) + randomFraction() > 0.8) pull = -pull;
      const isBoxed = domain.upper(column) - domain.lower(column) < Infinity;
      if (!problem.isInteger[column] || (!isBoxed && pull < 0)) pull = 0;
      this.cost.push(pull + this.objectiveWeight * problem.cost[column]);
    }
    spend(10 * problem.columnCount);
    context.relaxation.simplex.setCosts(this.cost);
  }

  private isRepeat(): bool {
    const problem = this.context.problem;
    let hash: u64 = 0, isRepeat = false;
    for (let column = 0; column < problem.columnCount; column++) {
      if (problem.isInteger[column]) hash = scramble(hash + reinterpret<u64>(this.rounding.rounded[column] + 0.5));
    }
    for (let k = 0; k < this.seen.length; k++) if (this.seen[k] == hash) isRepeat = true;
    this.seen.push(hash);
    return isRepeat;
  }
}
