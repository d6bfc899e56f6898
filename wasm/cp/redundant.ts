// Propagators that only add strength to others. They are dear, and on many models find little; so one that keeps
// finding nothing sits out more and more of its turns.

import { trail } from "../sat/trail";
import { Propagator } from "./propagator";

/** It sits out one more turn for each this many runs that were in vain. */
const RUNS_PER_SKIP = 16;
const MOST_SKIPS = 64;
const RUNS_PER_SUCCESS = 16;

export abstract class Redundant extends Propagator {
  private runsInVain: i32 = 0;
  private skips: i32 = 0;

  /** Like `propagate`, but need not check the constraint. */
  abstract strengthen(): bool;

  propagate(): bool {
    if (this.skips-- > 0) return true;
    const length = trail.length, holds = this.strengthen();
    if (holds && trail.length == length) this.runsInVain = min(this.runsInVain + 1, RUNS_PER_SKIP * MOST_SKIPS);
    else this.runsInVain = max(0, this.runsInVain - RUNS_PER_SUCCESS);
    this.skips = this.runsInVain / RUNS_PER_SKIP;
    return holds;
  }
}
