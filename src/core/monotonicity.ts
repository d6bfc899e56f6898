// Which way an expression moves when a part of it grows, or turns from false to true. It lets a Boolean keep its
// context while it travels as a value: inside an array, or as an argument.

import type { Core } from "./expression.ts";
import { type Callee, isPlain } from "./program.ts";

/** 1 if the whole never falls as the part grows, -1 if it never rises. */
export type Direction = 1 | -1;

/** Functions of the library's core that never fall as a `var` argument grows. */
const RISING = /^(min|max|forall|exists|sum|reverse|row|col|array\dd|arrayXd)$/;
const known = new WeakMap<Callee, (Direction | undefined)[]>();

/** The parts in which the expression is monotone. */
export function monotoneParts(core: Core): [Core, Direction][] {
  const rising = (parts: Core[]): [Core, Direction][] => parts.map((part) => [part, 1]);
  switch (core.kind) {
    case "not":
      return [[core.operand, -1]];
    case "sum":
      return core.terms.map((term, i) => [term, core.signs[i]]);
    case "compare":
      return core.operator[0] === "<" && core.left.type.parts.length === 0 ? [[core.left, -1], [core.right, 1]] : [];
    case "junction":
    case "concat":
      return rising(core.operands);
    case "array":
      return rising(core.elements);
    case "tuple":
      return rising(core.fields);
    case "if":
      return rising([...core.branches, core.otherwise]);
    case "aggregate":
    case "access":
    case "slice":
      return [[core.array, 1]];
    case "field":
      return [[core.target, 1]];
    case "comprehension":
    case "let":
      return [[core.body, 1]];
    case "keyed":
      return [[core.pairs, 1]];
    case "coerce":
    case "annotated":
      return [[core.operand, 1]];
    case "assert":
    case "trace":
      return [[core.result, 1]];
    case "call":
      return core.args.flatMap((argument, i): [Core, Direction][] => {
        const direction = argument.type.hasVar ? directionsOf(core.callee)[i] : undefined;
        return direction ? [[argument, direction]] : [];
      });
    default:
      return [];
  }
}

/** A function is monotone in a parameter if each use of it is, in the same direction. A recursive call counts as not. */
function directionsOf(callee: Callee): (Direction | undefined)[] {
  if (known.has(callee)) return known.get(callee)!;
  if (callee.isCore && RISING.test(callee.name)) return callee.parameters.map(() => 1);
  known.set(callee, []);
  const definition = callee.definition(), uses = new Map<object, Direction[]>();
  const visit = (core: Core, direction: Direction): void => {
    if (core.kind === "local") uses.set(core.local, [...uses.get(core.local) ?? [], direction]);
    for (const [part, own] of monotoneParts(core)) visit(part, direction * own as Direction);
  };
  if (definition && isPlain(definition.result)) visit(definition.body, 1);
  const directions = definition?.parameters.map(({ local, shape, reads, promise }) => {
    if (promise) return promise;
    const found = uses.get(local) ?? [];
    return isPlain(shape) && found.length === reads && found.every((direction) => direction === found[0])
      ? found[0]
      : undefined;
  }) ?? [];
  known.set(callee, directions);
  return directions;
}
