// A generator with a condition `key(i) = probe`, such as `e in Edges where from[e] = n`, would scan its whole set for
// each probe. This groups the set by key once, and then gives only the members that can match.

import type { Core, Generator } from "../core/expression.ts";
import type { Local } from "../core/program.ts";
import { Fault } from "../values/fault.ts";
import { IntSet } from "../values/int_set.ts";
import type { Value } from "../values/value.ts";
import { compile } from "./evaluate.ts";
import type { Evaluate, Frame, Runtime } from "./runtime.ts";

/** A subset of the generator's set that has each member for which the conditions hold. */
export type Narrow = (frame: Frame, set: IntSet) => IntSet;

/** Smaller sets are scanned, and so are larger ones, whose index would take too much memory. */
const SMALLEST = 16, LARGEST = 1 << 22;
/** An index is built once this many loops in a row could have used it. */
const PATIENCE = 2;

/** The locals that an expression reads; nothing unless it is plain arithmetic and indexing, which has no effect. */
function localsOf(core: Core): Local[] | undefined {
  if (core.type.hasVar) return undefined;
  if (core.kind === "local") return [core.local];
  if (core.kind === "constant" || (core.kind === "global" && !core.global.isOutputOnly)) return [];
  const parts = partsOf(core)?.map(localsOf);
  return parts?.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function partsOf(core: Core): Core[] | undefined {
  if (core.kind === "access") return [core.array, ...core.indices];
  if (core.kind === "arithmetic") return [core.left, core.right];
  return core.kind === "sum" ? core.terms : core.kind === "field" ? [core.target] : undefined;
}

export function compileNarrowing(runtime: Runtime, { local, where }: Generator): Narrow | undefined {
  const equations = where.flatMap((condition) => {
    if (condition.kind !== "compare" || condition.operator !== "=" || condition.left.type.kind !== "int") return [];
    const sides = [condition.left, condition.right].map((core) => ({ core, locals: localsOf(core) }));
    const [key, probe] = sides[0].locals?.includes(local) ? sides : sides.reverse();
    return key.locals?.includes(local) && probe.locals?.includes(local) === false ? [{ key, probe }] : [];
  });
  // A probe that varies from loop to loop is likely to be the more selective.
  const equation = equations.find(({ probe }) => probe.locals!.length > 0) ?? equations[0];
  if (!equation) return undefined;
  const probe = defined(compile(runtime, equation.probe.core)), { core, locals } = equation.key;
  if (core.kind !== "local") {
    return indexed(
      runtime,
      local.slot,
      core,
      locals!.filter((other) => other !== local),
      probe,
    );
  }
  return (frame, set) => {
    const value = probe(frame);
    return typeof value !== "number" ? set : set.has(value) ? IntSet.range(value, value) : IntSet.EMPTY;
  };
}

/** `others` are the key's other locals: the index lasts while they and the set stay the same. */
function indexed(
  runtime: Runtime,
  slot: number,
  core: Core,
  others: Local[],
  probe: (frame: Frame) => Value | undefined,
): Narrow {
  const key = defined(compile(runtime, core));
  let lastSet = IntSet.EMPTY,
    lastValues: Value[] = [],
    repeats = 0,
    groups: Map<Value | undefined, number[]> | undefined;
  return (frame, set) => {
    const { size } = set;
    if (size < SMALLEST || size > LARGEST) return set;
    if (!set.equals(lastSet) || others.some((other, i) => frame[other.slot] !== lastValues[i])) {
      lastSet = set, lastValues = others.map((other) => frame[other.slot]), repeats = 0, groups = undefined;
    }
    if (++repeats <= PATIENCE) return set;
    if (!groups) {
      groups = new Map();
      for (const member of set.values()) {
        frame[slot] = member;
        const value = key(frame);
        if (!groups.get(value)?.push(member)) groups.set(value, [member]);
      }
    }
    // The condition itself reports a key or a probe that is undefined, so those members stay.
    const value = probe(frame);
    return value === undefined ? set : IntSet.of([...groups.get(value) ?? [], ...groups.get(undefined) ?? []]);
  };
}

function defined(evaluate: Evaluate): (frame: Frame) => Value | undefined {
  return (frame) => {
    try {
      return evaluate(frame);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  };
}
