// Array accesses and slices. An index that is a variable makes an element constraint over the cells that it can reach.

import type { Core, CoreOf } from "../core/expression.ts";
import { maximum, minimum } from "../flat/arithmetic.ts";
import { and } from "../flat/boolean.ts";
import { defineLinear, member } from "../flat/linear.ts";
import { FALSE, MIXED, type Ref, ROOT, TRUE } from "../flat/ref.ts";
import { show } from "../print/show.ts";
import { setOf, type Type, VAR_INT } from "../types/type.ts";
import { Fault, undefinedResult } from "../values/fault.ts";
import { IntSet } from "../values/int_set.ts";
import { ArrayValue, Optional, type Value } from "../values/value.ts";
import { choose, select } from "./choice.ts";
import { compile, compileUnguarded, isLeaf } from "./evaluate.ts";
import { Operand } from "./operand.ts";
import { type Evaluate, place, type Runtime } from "./runtime.ts";

type Access = CoreOf<"access" | "slice">;

function nameOf(array: Core): string {
  return array.kind === "global"
    ? `\`${array.global.name}\``
    : array.kind === "local"
    ? `\`${array.local.name}\``
    : "this array";
}

function outOfRange({ array, span }: Access, { bounds }: ArrayValue, indices: readonly Value[]): never {
  const types = array.type.indices,
    describe = (index: Value, i: number): string => {
      if (index instanceof IntSet) return show(index, setOf(types[i].with({ enumType: undefined })));
      const isNamed = typeof index === "number" && index >= 1 && index <= (types[i].enumType?.layout.size() ?? 0);
      return typeof index === "object" ? "_" : isNamed ? show(index, types[i]) : String(index);
    };
  const sets = types.map((_, i) => `${describe(bounds[2 * i], i)}..${describe(bounds[2 * i + 1], i)}`).join(", ");
  const label = types.length > 1 ? `its index sets are ${sets}` : `its index set is ${sets}`;
  throw place(new Fault(`${nameOf(array)} has no entry ${indices.map(describe).join(", ")}`, true, label), span);
}

export function compileAccess(runtime: Runtime, core: CoreOf<"access">): Evaluate {
  // Reading one entry of a named array is not charged as going through it.
  const array = new Operand(
    runtime,
    core.array,
    (isLeaf(core.array) ? compileUnguarded : compile)(runtime, core.array),
  );
  const indices = core.indices.map((index) => new Operand(runtime, index));
  const [first, second] = indices;
  // Anything but a plain number in range, be it a variable, absent or huge, leaves the fast path.
  if (indices.length === 1) {
    return (frame) => {
      const value = array.read(frame) as ArrayValue, i = first.read(frame), { bounds } = value;
      if (typeof i === "number" && i >= bounds[0] && i <= bounds[1]) return value.items[i - bounds[0]];
      return access(runtime, core, value, [i]);
    };
  }
  if (indices.length === 2) {
    return (frame) => {
      const value = array.read(frame) as ArrayValue, i = first.read(frame), j = second.read(frame), { bounds } = value;
      if (
        typeof i === "number" && typeof j === "number" && i >= bounds[0] && i <= bounds[1] && j >= bounds[2] &&
        j <= bounds[3]
      ) {
        return value.items[(i - bounds[0]) * (bounds[3] - bounds[2] + 1) + j - bounds[2]];
      }
      return access(runtime, core, value, [i, j]);
    };
  }
  return (frame) => {
    const value = array.read(frame) as ArrayValue, { bounds } = value;
    let offset = 0;
    for (let d = 0; d < indices.length; d++) {
      const index = indices[d].read(frame), min = bounds[2 * d], max = bounds[2 * d + 1];
      if (typeof index !== "number" || index < min || index > max) {
        const known: Value[] = [index];
        for (let k = d - 1; k >= 0; offset = Math.floor(offset / value.extent(k--))) {
          known.unshift(bounds[2 * k] + offset % value.extent(k));
        }
        return access(runtime, core, value, [...known, ...indices.slice(d + 1).map((rest) => rest.read(frame))]);
      }
      offset = offset * (max - min + 1) + index - min;
    }
    return value.items[offset];
  };
}

function access(runtime: Runtime, core: Access, array: ArrayValue, given: readonly Value[]): Value {
  const { builder } = runtime, { variables, terms } = builder, { bounds } = array;
  const type: Type = core.kind === "slice" ? core.type.element : core.type;
  const occurs = given.reduce<Ref>((both, index) => and(builder, both, runtime.occurs(index), MIXED), TRUE);
  if (occurs === FALSE) return null;
  if (array.items.length === 0 && occurs !== TRUE) return runtime.guard(occurs ^ 1), null;

  const indices = given.map((index, d) => {
    const min = bounds[2 * d], max = bounds[2 * d + 1];
    const present = occurs === TRUE && !(index instanceof Optional) ? index : presentIndex(runtime, occurs, index, min);
    if (min > max || runtime.upperOf(present) < min || runtime.lowerOf(present) > max) outOfRange(core, array, given);
    return typeof present === "number"
      ? variables.intConstant(present)
      : confine(runtime, runtime.intRef(present), min, max);
  });
  // The cells within the indices' bounds, in row-major order, and the position among them as a sum.
  const from = terms.length;
  let offsets = [0], constant = 0;
  indices.forEach((index, d) => {
    const lower = variables.lowerOf(index), width = variables.upperOf(index) - lower + 1, outer = offsets;
    const extent = array.extent(d), skipped = lower - bounds[2 * d];
    offsets = [];
    for (const offset of outer) for (let k = 0; k < width; k++) offsets.push(offset * extent + skipped + k);
    for (let term = from; term < terms.length; term++) terms.coefficients[term] *= width;
    constant *= width;
    if (width > 1) terms.push(1, index), constant -= lower;
  });
  const cells = offsets.map((offset) => array.items[offset]);
  if (terms.length - from > 1) {
    return runtime.optional(occurs, select(runtime, defineLinear(builder, from, constant + 1, false), 1, cells, type));
  }
  const index = terms.length > from ? terms.refs[from] : undefined;
  terms.length = from;
  return runtime.optional(occurs, index === undefined ? cells[0] : select(runtime, index, 0 - constant, cells, type));
}

/** An index that is in range whenever any index is absent. */
function presentIndex(runtime: Runtime, occurs: Ref, index: Value, min: number): Value {
  return choose(runtime, occurs, index instanceof Optional ? index.value : index, min, VAR_INT);
}

/** An index that is always in range, and equals `index` wherever the access is defined. */
export function confine(runtime: Runtime, index: Ref, min: number, max: number): Ref {
  const { builder } = runtime, { variables } = builder;
  if (variables.lowerOf(index) >= min && variables.upperOf(index) <= max) return index;
  runtime.guard(member(builder, index, IntSet.range(min, max), runtime.guardContext));
  if (runtime.context === ROOT) return index;
  if (variables.lowerOf(index) < min) index = maximum(builder, [index, variables.intConstant(min)], false);
  return variables.upperOf(index) > max ? minimum(builder, [index, variables.intConstant(max)], false) : index;
}

export function compileSlice(runtime: Runtime, core: CoreOf<"slice">): Evaluate {
  const evaluate = compile(runtime, core.array), selectors = core.indices.map((index) => compile(runtime, index));
  return (frame) => {
    const array = evaluate(frame) as ArrayValue,
      given = selectors.map((selector) => selector(frame)),
      bounds: number[] = [];
    const chosen = given.map((selector, d) => {
      if (!(selector instanceof IntSet)) return selector;
      const all = IntSet.range(array.bounds[2 * d], array.bounds[2 * d + 1]);
      const set = selector.isRange
        ? IntSet.range(finiteOr(selector.min, all.min), finiteOr(selector.max, all.max))
        : selector;
      if (!set.isRange) undefinedResult("a slice must have no holes");
      if (!set.isSubsetOf(all)) outOfRange(core, array, given);
      bounds.push(set.min, set.max);
      return set;
    });
    const items: Value[] = [];
    if (chosen.every((selector) => selector instanceof IntSet || typeof selector === "number")) {
      gather(array, chosen, 0, 0, items, () => outOfRange(core, array, given));
    } else {
      const cells = chosen.reduce<Value[][]>(
        (outer, selector) =>
          outer.flatMap((cell) =>
            (selector instanceof IntSet ? selector.values() : [selector]).map((index) => [...cell, index])
          ),
        [[]],
      );
      for (const cell of cells) items.push(access(runtime, core, array, cell));
    }
    return new ArrayValue(bounds, items);
  };
}

const finiteOr = (end: number, otherwise: number): number => Number.isFinite(end) ? end : otherwise;

function gather(
  array: ArrayValue,
  chosen: (IntSet | number)[],
  d: number,
  outer: number,
  items: Value[],
  fail: () => never,
): void {
  const selector = chosen[d], first = array.bounds[2 * d], base = outer * array.extent(d) - first;
  const min = typeof selector === "number" ? selector : selector.min,
    max = typeof selector === "number" ? selector : selector.max;
  if (min <= max && (min < first || max > array.bounds[2 * d + 1])) fail();
  for (let index = min; index <= max; index++) {
    if (d + 1 === chosen.length) items.push(array.items[base + index]);
    else gather(array, chosen, d + 1, base + index, items, fail);
  }
}
