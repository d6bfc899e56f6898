// Ranges with an open or missing end, and moving between enums and integers. Plain integers count as an enum without
// a first or last member.

import { or } from "../../flat/boolean.ts";
import { member } from "../../flat/linear.ts";
import { MIXED, not } from "../../flat/ref.ts";
import { subset } from "../../flat/sets.ts";
import type { Type } from "../../types/type.ts";
import { undefinedResult } from "../../values/fault.ts";
import { IntSet } from "../../values/int_set.ts";
import { type Int, safe } from "../../values/integer.ts";
import { ArrayValue, Optional, type Value } from "../../values/value.ts";
import type { Builtin } from "../builtin.ts";
import type { Runtime } from "../runtime.ts";
import { plain, scalarOf, typed } from "./arguments.ts";

function allMembers({ enumType }: Type): IntSet {
  return enumType ? IntSet.range(1, enumType.layout.size()) : IntSet.ALL;
}

/**
 * The operators that trim `fromBelow` and `fromAbove` members off a range. It lies between two values, or is the hull
 * of a set, or is everything; with an `o` in the name, the end on that side is the enum's own.
 */
function ranges(name: string, fromBelow: number, fromAbove: number): Record<string, Builtin> {
  const between = (a: Int, b: Int) => IntSet.range(safe(a) + fromBelow, safe(b) - fromAbove);
  return {
    [name]: ({ parameters }) => {
      if (parameters.length === 0) return () => IntSet.ALL;
      if (parameters.length === 1) return typed((set: IntSet) => between(set.min, set.max));
      return parameters[0].kind === "bool" ? typed((a: boolean, b: boolean) => between(+a, +b)) : typed(between);
    },
    [`o${name}`]: ({ result }) => typed((b: Int) => between(allMembers(result.element).min, b)),
    [`${name}o`]: ({ result }) => typed((a: Int) => between(a, allMembers(result.element).max)),
  };
}

/** `enum_next` and `enum_prev` of a fixed value. */
function neighbour(step: 1 | -1): Builtin {
  const within = (members: IntSet, x: Int | null) => {
    if (x === null) return null;
    const result = safe(x) + step;
    return members.has(result) ? result : undefinedResult(`there is no ${step === 1 ? "next" : "previous"} member`);
  };
  return ({ parameters, result }) =>
    parameters.length === 2 ? typed(within) : typed((x: Int | null) => within(allMembers(result), x));
}

/** Requires an integer, if present, or each member of a set, to be among `members`. */
function requireAmong(runtime: Runtime, members: IntSet, x: Value, isSet: boolean): void {
  const { builder } = runtime;
  if (x === null) return;
  if (x instanceof IntSet) {
    if (!x.isSubsetOf(members)) undefinedResult("the set has a member that is outside the enum");
  } else if (typeof x !== "object") {
    if (!members.has(Number(x))) undefinedResult(`${x} is outside the enum`);
  } else if (x instanceof Optional) {
    const isMember = member(builder, runtime.intRef(x.value), members, MIXED);
    runtime.guard(or(builder, not(x.occurs), isMember, runtime.guardContext));
  } else if (isSet) {
    const allowed = builder.variables.setConstant(members.intersect(builder.variables.domainOf(runtime.setRef(x))));
    runtime.guard(subset(builder, runtime.setRef(x), allowed, runtime.guardContext));
  } else {
    runtime.guard(member(builder, runtime.intRef(x), members, runtime.guardContext));
  }
}

const toEnum: Builtin = ({ result, runtime }) => {
  const isSet = scalarOf(result).kind === "set";
  return typed((members: IntSet, x: Value) => {
    for (const item of x instanceof ArrayValue ? x.items : [x]) requireAmong(runtime, members, item, isSet);
    return x;
  });
};

/** Values do not know their enums, so only the type changes. */
const retype = plain((x: Value) => x);

export const ENUM_BUILTINS: Record<string, Builtin> = {
  ...ranges("..", 0, 0),
  ...ranges("<..", 1, 0),
  ...ranges("..<", 0, 1),
  ...ranges("<..<", 1, 1),
  enum_next: neighbour(1),
  enum_prev: neighbour(-1),
  to_enum: toEnum,
  enum2int: retype,
  index2int: retype,
};
