// The context of a Boolean that is used as a value. It is mixed, unless each step from the value up to the nearest
// Boolean expression is monotone; then that expression passes its own context down through a `Sense`.

import type { Core } from "../core/expression.ts";
import { type Direction, monotoneParts } from "../core/monotonicity.ts";
import { type Context, flip, MIXED, weaken } from "../flat/ref.ts";
import type { Frame, Runtime } from "./runtime.ts";

export interface Sense {
  readonly source: { context: Context };
  readonly direction: Direction;
}

/** The context in which to evaluate `core`, when it is evaluated for its value. */
export function senseOf(runtime: Runtime, core: Core): () => Context {
  const sense = runtime.senses.get(core);
  if (!sense) return () => MIXED;
  const { source, direction } = sense;
  return direction > 0 ? () => source.context : () => flip(source.context);
}

const takesContext = ({ kind, type }: Core): boolean => type.kind === "bool" || kind === "sum" || kind === "aggregate";

/** The model's own functions may hold conditions in their bodies, and hand their context on to those. */
const entersBody = (core: Core): boolean =>
  core.kind === "call" && core.type.hasVar && core.callee.hasBody && !core.callee.span.source.inLibrary;

/** Compiles `whole` so that the Booleans inside it get the context that it is run in. */
export function withSense<Result>(
  runtime: Runtime,
  whole: Core,
  compileWhole: () => (frame: Frame) => Result,
): (frame: Frame, context: Context) => Result {
  const source = { context: MIXED as Context };
  let isUsed = false;
  const pass = (core: Core, direction: Direction): void => {
    isUsed = true;
    runtime.senses.set(core, { source, direction });
  };
  const mark = (core: Core, direction: Direction): void => {
    if (entersBody(core) && core.type.kind !== "bool") pass(core, direction);
    if (!(core.kind === "call" ? core.args.some(mayHoldCondition) : mayHoldCondition(core))) return;
    for (const [part, own] of monotoneParts(core)) {
      if (!takesContext(part)) mark(part, direction * own as Direction);
      else if (mayHoldCondition(part)) pass(part, direction * own as Direction);
    }
  };
  mark(whole, 1);
  const run = compileWhole();
  if (!isUsed) return run;
  return (frame, context) => {
    const outer = source.context;
    source.context = weaken(context);
    try {
      return run(frame);
    } finally {
      source.context = outer;
    }
  };
}

/** Rules out most calls before their callee's body has to be looked at. */
function mayHoldCondition(core: Core): boolean {
  if (!core.type.hasVar || core.kind === "local" || core.kind === "global" || core.kind === "fresh") return false;
  if (core.kind === "call") return core.type.kind === "bool" || entersBody(core) || core.args.some(mayHoldCondition);
  return core.kind === "access"
    ? mayHoldCondition(core.array)
    : core.type.kind === "bool" || monotoneParts(core).some(([part]) => mayHoldCondition(part));
}
