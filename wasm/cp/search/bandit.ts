// Chooses among options at random, in proportion to how well each has done lately.

import { randomFraction } from "../../base/random";
import { Vector } from "../../base/vector";

/** About how many of its latest tries count for an option. */
const MEMORY = 16.0;
/** Keeps an option that has never paid in the draw. */
const LEAST_MERIT = 0.03;

@unmanaged export class Bandit {
  /** The latest draw. */
  choice: i32 = 0;
  private merits: Vector<f64> = new Vector<f64>();

  draw(options: i32): i32 {
    const merits = this.merits;
    merits.resize(options, 0);
    let left = 0.0;
    for (let i = 0; i < options; i++) left += LEAST_MERIT + merits[i];
    left *= randomFraction();
    for (this.choice = 0; this.choice < options - 1; this.choice++) {
      left -= LEAST_MERIT + merits[this.choice];
      if (left <= 0) break;
    }
    return this.choice;
  }

  /** For the latest draw; 1 is a usual success. */
  reward(amount: f64): void {
    this.merits[this.choice] += (amount - this.merits[this.choice]) / MEMORY;
  }
}
