// When to restart: as soon as the latest learnt clauses have clearly more glue than usual (Biere and Fröhlich, 2015).

import { statistics } from "./statistics";

const FAST_WINDOW = 32.0;
const SLOW_WINDOW = 8192.0;
const MARGIN = 1.1;
const FEWEST_CONFLICTS = 8;

let fastGlue = 0.0;
let slowGlue = 0.0;
let conflictsSinceRestart = 0;

export function noteConflict(glue: u16): void {
  // Until a window has filled, its average is the plain mean.
  const count = <f64>statistics.conflicts;
  fastGlue += (glue - fastGlue) / min(count, FAST_WINDOW);
  slowGlue += (glue - slowGlue) / min(count, SLOW_WINDOW);
  conflictsSinceRestart++;
}

@inline export function isRestartDue(): bool {
  return conflictsSinceRestart >= FEWEST_CONFLICTS && fastGlue > MARGIN * slowGlue;
}

export function noteRestart(): void {
  statistics.restarts++;
  conflictsSinceRestart = 0;
}
