// Objective probing: episodes that assume more than the next better value, so that neither end of the objective's
// range has to move one step at a time.

import { Method } from "../../../src/solve/cp/codes";
import { assumptions } from "../../sat/assumptions";
import { Literal } from "../../sat/literal";
import { atMostLiteral } from "../literals";
import { Bandit } from "./bandit";
import { hasIncumbent, objective } from "./incumbent";
import { STEERINGS, Strategy } from "./strategy";

const CONFLICTS = 200;

export class Probing extends Strategy {
  private isFromBelow: bool;
  private steeringBandit: Bandit = new Bandit();
  private stride: i64 = 1;

  constructor(share: f64, isFromBelow: bool) {
    super(Method.Probing, share);
    this.isFromBelow = isFromBelow;
  }

  isReady(): bool {
    return hasIncumbent() && !objective!.isFixed && !(this.isFromBelow && objective!.side.integer.isWide);
  }

  begin(): void {
    const goal = objective!;
    this.stride = max<i64>(1, min(this.stride, (goal.upper - goal.lower) >> 1));
    assumptions.push(atMostLiteral(goal, this.isFromBelow ? goal.lower + this.stride - 1 : goal.upper - this.stride));
    this.conflictsLeft = CONFLICTS;
    this.steer(this.steeringBandit.draw(STEERINGS), CONFLICTS / 2);
  }

  noteRefuted(_assumption: Literal): void {
    this.stride <<= 1;
  }

  noteSolution(_worth: f64): void {
    this.stride <<= 1;
  }

  end(): void {
    if (this.conflictsLeft <= 0) this.stride >>= 1;
    this.steeringBandit.reward(f64(this.conflictsLeft > 0));
  }
}
