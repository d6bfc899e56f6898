// Takes a basis to an optimum of the true problem. The dual simplex does most of the work, after a first phase if the
// basis is not dual feasible. The primal simplex then repairs what the dual's shifted costs left, and the dual what the
// primal's shifted bounds left, until neither has anything to do.

import { Vector } from "../base/vector";
import { isOutOfWork, spend } from "../base/work";
import { Basis } from "./basis";
import { DualSimplex } from "./dual_simplex";
import { isBounded } from "./numbers";
import { Outcome } from "./outcome";
import { PrimalSimplex } from "./primal_simplex";

const enum Phase {
  DualFeasibility,
  Dual,
  Primal,
}

/** Dual infeasibilities below this are shifted away, without a first phase. */
const SLIGHT_INFEASIBILITY: f64 = 1e-4;
/** The first phase's box for a free variable: wide, so that it enters the basis. */
const FREE_BOX: f64 = 1000;
const MOST_ROUNDS = 20;

@unmanaged export class Phases {
  dual: DualSimplex = new DualSimplex(this.basis);
  primal: PrimalSimplex = new PrimalSimplex(this.basis);
  /** In scaled terms. */
  cutoff: f64 = Infinity;
  /** After `CutOff`: the reduced costs that prove it. */
  proof: Vector<f64> = new Vector<f64>();
  private phase: Phase = Phase.Dual;
  private rounds: i32 = 0;
  private nextCutoffCheck: i32 = 0;

  constructor(private basis: Basis) {}

  @inline get pivotCount(): i32 {
    return this.dual.pivotCount + this.primal.pivotCount;
  }

  /** Starts from a basis that is far from optimal. */
  startCold(): void {
    this.rounds = this.nextCutoffCheck = 0;
    this.basis.placeNonbasic(true);
    if (this.basis.largestDualInfeasibility() > SLIGHT_INFEASIBILITY) this.startFirstPhase();
    else this.startDual();
    this.dual.perturbCosts();
  }

  /** Starts from a basis that was optimal before bounds or rows changed or, if `prefersPrimal`, before costs did. */
  startWarm(prefersPrimal: bool): void {
    this.rounds = this.nextCutoffCheck = 0;
    if (prefersPrimal && this.restorePrimals()) this.startPrimal();
    else this.startDual();
  }

  /** Iterates until there is an answer, the budget is spent, or `pivotCount` reaches `pivotLimit`. */
  run(pivotLimit: i32): Outcome {
    do {
      const outcome = this.iterate();
      if (outcome != Outcome.Working) return outcome;
      if (this.pivotCount >= pivotLimit) return Outcome.IterationLimit;
    } while (!isOutOfWork());
    return Outcome.Working;
  }

  private iterate(): Outcome {
    if (this.phase == Phase.Primal) {
      const outcome = this.primal.iterate();
      return outcome == Outcome.Optimal || outcome == Outcome.Unbounded ? this.endPrimal(outcome) : outcome;
    }
    if (this.phase == Phase.Dual && this.isCutOff()) return Outcome.CutOff;
    const outcome = this.dual.iterate();
    if (outcome == Outcome.Working) return outcome;
    if (this.phase == Phase.DualFeasibility) return this.endFirstPhase();
    return outcome == Outcome.Optimal ? this.endDual() : outcome;
  }

  /** With these bounds every basis is dual feasible, and the optimum minimises the true dual infeasibility. */
  private startFirstPhase(): void {
    const basis = this.basis;
    for (let variable = 0; variable < basis.lower.length; variable++) {
      const hasLower = isBounded(basis.lower[variable]), hasUpper = isBounded(basis.upper[variable]);
      const box = hasLower || hasUpper ? 1 : FREE_BOX;
      basis.lower[variable] = hasLower ? 0 : -box;
      basis.upper[variable] = hasUpper ? 0 : box;
    }
    this.phase = Phase.DualFeasibility;
    this.dual.start();
  }

  /** Any dual infeasibility that is left gets shifted away. The primal simplex will then find the unbounded ray. */
  private endFirstPhase(): Outcome {
    this.basis.restoreBounds();
    this.startDual();
    return Outcome.Working;
  }

  private startDual(): void {
    this.phase = Phase.Dual;
    this.dual.start();
  }

  private endDual(): Outcome {
    const basis = this.basis;
    basis.restoreCosts();
    basis.computeDuals();
    if (basis.dualResidual > basis.form.tolerance && basis.factor.updateCount > 0) {
      basis.factorise();
      basis.computeDuals();
    } else if (basis.largestDualInfeasibility() <= basis.form.tolerance) {
      return Outcome.Optimal;
    }
    if (++this.rounds > MOST_ROUNDS) return Outcome.Failed;
    this.startPrimal();
    return Outcome.Working;
  }

  private startPrimal(): void {
    this.phase = Phase.Primal;
    this.primal.start();
  }

  private endPrimal(outcome: Outcome): Outcome {
    if (this.restorePrimals()) return outcome;
    this.startDual();
    return Outcome.Working;
  }

  /** Goes back to the true bounds, and says whether the basis is feasible under them. */
  private restorePrimals(): bool {
    this.basis.restoreBounds();
    this.basis.placeNonbasic(false);
    this.basis.computePrimals();
    return this.basis.isPrimalFeasible;
  }

  /** The working objective only hints at a cutoff: the proof is a Lagrangian bound under the true costs. */
  private isCutOff(): bool {
    if (this.dual.objective <= this.cutoff || this.pivotCount < this.nextCutoffCheck) return false;
    this.nextCutoffCheck = this.pivotCount + 10;
    const basis = this.basis, proof = this.proof;
    basis.priceOut(basis.form.cost, proof);
    let bound: f64 = 0;
    for (let variable = 0; variable < proof.length; variable++) {
      const reducedCost = proof[variable], best = reducedCost > 0 ? basis.lower[variable] : basis.upper[variable];
      if (!isBounded(best) && abs(reducedCost) > basis.form.tolerance) return false;
      bound += reducedCost * (isBounded(best) ? best : basis.value[variable]);
    }
    spend(2 * proof.length);
    return bound > this.cutoff;
  }
}
