// Making variables, which may happen at any point of the search except inside `propagate`.

import { Literal, positive } from "./literal";
import { allowDecisions, growOrder } from "./order";
import { NO_REASON } from "./reason";
import { assign, growAssignment, variableCount } from "./trail";
import { growWatches } from "./watches";

/** Makes variable 0, the constant true. Call it once, before all else. */
export function startCore(): void {
  assign(newImpliedLiteral(), NO_REASON);
}

/** The positive literal of a new variable. */
export function newLiteral(): Literal {
  const literal = newImpliedLiteral();
  allowDecisions(variableCount() - 1);
  return literal;
}

/** The positive literal of a new variable that is not decided, until `allowDecisions` says otherwise. */
export function newImpliedLiteral(): Literal {
  growAssignment();
  growWatches();
  growOrder();
  return positive(variableCount() - 1);
}
