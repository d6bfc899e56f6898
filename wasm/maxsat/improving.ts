// Lowers the best cost, by neighbourhood search under the cost bound. Each question keeps a random part of the
// penalties that the best solution avoids, and steers the other variables to their values in it (Demirović and Stuckey,
// 2019).

import { Outcome } from "../../src/solve/sat/codes";
import { randomFraction } from "../base/random";
import { Vector } from "../base/vector";
import { spend } from "../base/work";
import { Literal, not, variableOf } from "../sat/literal";
import { guide } from "../sat/phases";
import { isFact } from "../sat/trail";
import { bestLiterals, isPaidInBest, penalties } from "./objective";
import { Strategy } from "./strategy";

const CONFLICTS = 300;
/** The part that is set free grows by this factor after a refutation, and shrinks by it when the conflicts run out. */
const ADAPTATION = 1.2;
const TRADING_CHANCE = 0.3;
const LEAST_SHARE = 0.15;
const FADING = 0.9;

export class ImprovingSearch extends Strategy {
  private freedPart: f64 = 0.1;
  /** 1 after a better solution, and fades with each question. */
  private merit: f64 = 0.5;

  share(): f64 {
    return max(LEAST_SHARE, this.merit);
  }

  ask(assumptions: Vector<Literal>): i32 {
    // Trying to avoid every penalty can lead to a long refutation. So some questions first give up those set free.
    const trades = randomFraction() < TRADING_CHANCE;
    guide.copyFrom(bestLiterals);
    for (let i = 0; i < penalties.length; i++) {
      const penalty = penalties[i], avoided = not(penalty.literal);
      guide[variableOf(avoided)] = avoided;
      if (isPaidInBest(penalty) || isFact(penalty.literal)) continue;
      if (randomFraction() >= this.freedPart) assumptions.push(avoided);
      else if (trades) guide[variableOf(avoided)] = penalty.literal;
    }
    spend(penalties.length + (guide.length >> 3));
    return CONFLICTS;
  }

  hear(outcome: Outcome, hasImproved: bool): void {
    guide.clear();
    this.merit = hasImproved ? 1 : FADING * this.merit;
    if (outcome == Outcome.Unsatisfiable) this.freedPart = min(1, this.freedPart * ADAPTATION);
    if (outcome == Outcome.Working) this.freedPart = max(1 / <f64>penalties.length, this.freedPart / ADAPTATION);
  }
}
