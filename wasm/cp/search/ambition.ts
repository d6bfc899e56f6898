// A strategy that finds better solutions with hardly a conflict tends to gain the least that it must, time after time.
// So its episodes assume a gain, which doubles while they stay easy and shrinks as soon as one fails.

import { assumptions } from "../../sat/assumptions";
import { statistics } from "../../sat/statistics";
import { atMostLiteral } from "../literals";
import { objective, solutionCount } from "./incumbent";

/** An episode that takes no more conflicts than this is easy, and one that assumes a gain gets twice as many. */
export const FEW_CONFLICTS = 15;

@unmanaged export class Ambition {
  private gain: i64 = 1;
  private solutionsBefore: i32 = 0;
  private conflictsBefore: i64 = 0;

  @inline get isRaised(): bool {
    return this.gain > 1;
  }

  /** At level 0, before the strategy's own assumptions. */
  begin(): void {
    const goal = objective!;
    this.solutionsBefore = solutionCount;
    this.conflictsBefore = statistics.conflicts;
    this.gain = max<i64>(1, min(this.gain, (goal.upper - goal.lower) >> 2));
    if (this.isRaised) assumptions.push(atMostLiteral(goal, goal.upper + 1 - this.gain));
  }

  end(): void {
    if (solutionCount == this.solutionsBefore) this.gain >>= 2;
    else if (statistics.conflicts - this.conflictsBefore <= FEW_CONFLICTS) this.gain <<= 1;
  }
}
