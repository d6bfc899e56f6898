// The kinds of search, and the effort that each puts into its parts.

import { TIGHT_TOLERANCE, USUAL_TOLERANCE } from "../lp/simplex";

export const enum Mode {
  Full,
  /** After numerical trouble: the problem as it was given, and tight tolerances. */
  Careful,
  /** For a neighbourhood, where solutions matter and the bound hardly does. */
  Brief,
}

@unmanaged export class Effort {
  presolves: bool = true;
  /** As a share of a full pass. */
  probing: f64 = 1;
  cutRounds: i32 = 0;
  /** From 0 to 1. */
  strongBranching: f64 = 1;
  /** Whether it runs the costly heuristics: the pump and neighbourhoods. */
  isThorough: bool = true;
  tolerance: f64 = USUAL_TOLERANCE;

  set(mode: Mode): void {
    const isFull = mode == Mode.Full, isBrief = mode == Mode.Brief;
    this.presolves = isFull || isBrief;
    this.probing = isFull ? 1 : isBrief ? 0.2 : 0;
    this.cutRounds = isFull ? 50 : isBrief ? 3 : 0;
    this.strongBranching = isBrief ? 0.25 : 1;
    this.isThorough = isFull;
    this.tolerance = mode == Mode.Careful ? TIGHT_TOLERANCE : USUAL_TOLERANCE;
  }
}
