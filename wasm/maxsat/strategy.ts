// A strategy puts a series of questions to the one SAT solver: each is a list of assumptions and a number of conflicts.

import { Outcome } from "../../src/solve/sat/codes";
import { Vector } from "../base/vector";
import { Literal } from "../sat/literal";

export abstract class Strategy {
  /** The work that it has had, each unit divided by its share at the time. */
  charge: f64 = 0;

  /** How much of the work it should have now, against the other's. */
  abstract share(): f64;
  /** Fills `assumptions`, and returns how many conflicts the answer may take; 0 if there is no question this time. */
  abstract ask(assumptions: Vector<Literal>): i32;
  /** `Working` if the conflicts ran out. */
  abstract hear(outcome: Outcome, hasImproved: bool): void;
}
