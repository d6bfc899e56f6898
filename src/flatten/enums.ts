// Numbers the members of enums, and converts between a constructor's argument and the member that it makes.

import type { CoreOf } from "../core/expression.ts";
import type { EnumPart } from "../core/program.ts";
import { lookup } from "../flat/element.ts";
import { MIXED } from "../flat/ref.ts";
import { subset } from "../flat/sets.ts";
import { fail } from "../source/diagnostic.ts";
import { type EnumType, type Type, VAR_INT } from "../types/type.ts";
import { undefinedResult } from "../values/fault.ts";
import { IntSet } from "../values/int_set.ts";
import { ArrayValue, Optional, type Value, Variable } from "../values/value.ts";
import { confine } from "./access.ts";
import { choose } from "./choice.ts";
import { compile } from "./evaluate.ts";
import { compileClosed } from "./globals.ts";
import { addValue, popSum } from "./linear.ts";
import { isMember } from "./relations.ts";
import { type Evaluate, place, type Runtime } from "./runtime.ts";

/** A part's arguments and the members that they make. The two sets have one size, and correspond in order. */
interface Run {
  readonly from: IntSet;
  readonly to: IntSet;
}

const runsOf = new WeakMap<EnumType, (part: number) => Run>();

/** Each part is evaluated when first needed, as a later one may depend on data that mentions an earlier one. */
export function defineEnum(runtime: Runtime, enumType: EnumType, parts: readonly EnumPart[]): void {
  const runs: Run[] = [], running = new Set<number>();
  const runOf = (index: number): Run => {
    if (runs[index]) return runs[index];
    const part = parts[index], before = index === 0 ? 0 : endOf(index - 1);
    if ("names" in part) {
      return runs[index] = {
        from: IntSet.range(1, part.names.length),
        to: IntSet.range(before + 1, before + part.names.length),
      };
    }
    const { span } = part.set.expression;
    if (running.has(index)) fail("type", span, `\`${enumType.name}\` is defined in terms of itself`);
    running.add(index);
    const from = compileClosed(runtime, part.set)() as IntSet;
    if (!Number.isFinite(from.size)) fail("evaluation", span, "a constructor needs a finite set");
    return runs[index] = { from, to: IntSet.range(before + 1, before + from.size) };
  };
  const endOf = (index: number): number =>
    index < 0 ? 0 : runOf(index).to.isEmpty ? endOf(index - 1) : runOf(index).to.max;
  runsOf.set(enumType, runOf);
  enumType.layout = {
    size: () => endOf(parts.length - 1),
    member(ordinal) {
      const index = parts.findIndex((_, i) => runOf(i).to.has(ordinal)), part = parts[index];
      if (index < 0) return { kind: "anonymous" };
      const { from, to } = runOf(index), argument = translate(ordinal, to, from);
      if ("names" in part) return { kind: "atom", name: part.names[argument - 1] };
      return part.name
        ? { kind: "constructed", name: part.name, argument, argumentType: part.set.expression.type.element }
        : { kind: "anonymous" };
    },
  };
}

/** The member of `to` that has the rank which `value` has in `from`. */
function translate(value: number, from: IntSet, to: IntSet): number {
  if (from.isRange && to.isRange) return value - from.min + to.min;
  let rank = from.intersect(IntSet.range(from.min, value - 1)).size, at = 0;
  for (; rank > to.ranges[at + 1] - to.ranges[at]; at += 2) rank -= to.ranges[at + 1] - to.ranges[at] + 1;
  return to.ranges[at] + rank;
}

export function compileConstruct(runtime: Runtime, core: CoreOf<"construct">): Evaluate {
  const operand = compile(runtime, core.operand);
  return (frame) => {
    const { from, to } = runsOf.get(core.enumType)!(core.part), value = operand(frame);
    try {
      return construct(runtime, value, core.type, core.isInverse ? { from: to, to: from } : { from, to });
    } catch (error) {
      throw place(error, core.span);
    }
  };
}

function construct(runtime: Runtime, value: Value, type: Type, run: Run): Value {
  const { from, to } = run, outside = (): never => undefinedResult("this value is outside the constructor's range");
  if (value === null) return null;
  if (value instanceof ArrayValue) {
    return new ArrayValue(
      value.bounds,
      value.items.map((item) => construct(runtime, item, type.element, run)),
    );
  }
  if (value instanceof IntSet) {
    if (!value.isSubsetOf(from)) outside();
    return from.isRange && to.isRange
      ? new IntSet(value.ranges.map((end) => translate(end, from, to)))
      : IntSet.of(value.values().map((member) => translate(member, from, to)));
  }
  if (typeof value !== "object") return from.has(Number(value)) ? translate(Number(value), from, to) : outside();
  if (value instanceof Variable && type.kind === "set") return constructSet(runtime, value, run);
  if (value instanceof Optional) {
    if (from.isEmpty) return runtime.guard(value.occurs ^ 1), null;
    return runtime.optional(
      value.occurs,
      construct(runtime, choose(runtime, runtime.occurs(value), value.value, from.min, VAR_INT), type, run),
    );
  }
  if (from.isEmpty) outside();
  runtime.guard(isMember(runtime, value, from, runtime.guardContext));
  const index = confine(runtime, runtime.intRef(value), from.min, from.max),
    { builder } = runtime,
    start = builder.terms.length;
  if (from.isRange && to.isRange) {
    return popSum(runtime, start, addValue(runtime, runtime.numberValue(index), 1, false) + to.min - from.min, false);
  }
  const table = IntSet.range(from.min, from.max).values().map((member) =>
    from.has(member) ? translate(member, from, to) : to.min
  );
  return runtime.numberValue(lookup(builder, index, from.min, table));
}

function constructSet(runtime: Runtime, set: Variable, { from, to }: Run): Value {
  const { builder } = runtime, { variables } = builder, possible = variables.domainOf(set.ref).intersect(from);
  runtime.guard(subset(builder, set.ref, variables.setConstant(possible), runtime.guardContext));
  const members = possible.values(), images = members.map((member) => translate(member, from, to));
  const image = runtime.setValue(variables.newSet(IntSet.of(images)));
  members.forEach((member, i) =>
    variables.unify(isMember(runtime, member, set, MIXED), isMember(runtime, images[i], image, MIXED))
  );
  return image;
}
