// Lowers comprehensions. Each fixed condition moves to the first generator that binds its names. Conditions on
// variables, and generators over `var` sets, become a guard on the body, whose element is absent where it fails.

import { constant, type Core, type Generator } from "../core/expression.ts";
import type { Expression, ExpressionOf } from "../syntax/tree.ts";
import { isNumeric, toPar } from "../types/subtype.ts";
import { arrayOf, BOTTOM, INT, setOf, VAR_BOOL } from "../types/type.ts";
import { callLibrary } from "./call.ts";
import { typeError } from "./checker.ts";
import { keyed, requireSetElement, tuple } from "./collections.ts";
import { conditional, lower, lowerCondition } from "./expression.ts";
import { junction, negation } from "./operators.ts";
import type { Binding, Scope } from "./scope.ts";

/** `consumer` names the function that takes the array: some have a neutral element, and so need no absent one. */
export function lowerComprehension(scope: Scope, node: ExpressionOf<"comprehension">, consumer?: string): Core {
  return scope.nested(() => {
    const { generators, guards } = lowerGenerators(scope, node);
    let body = lower(scope, node.body);
    if (node.isSet) requireSetElement(body.type, node.body);
    const guard = guards.length > 0 ? junction(true, guards, node) : undefined;
    if (guard) body = guarded(body, guard, consumer);
    if (node.key) body = tuple([lower(scope, node.key), body], node);
    const array: Core = { kind: "comprehension", generators, body, guard, type: arrayOf(body.type), span: node };
    if (node.key) return keyed(array);
    if (!node.isSet) return array;
    return body.type.isVar || body.type.isOpt
      ? callLibrary(scope, "array2set", [array], node)
      : { ...array, type: setOf(body.type) };
  });
}

function lowerGenerators(
  scope: Scope,
  node: ExpressionOf<"comprehension">,
): { generators: Generator[]; guards: Core[] } {
  const generators: Generator[] = [], bindings: Binding[] = [], guards: Core[] = [];
  const add = (name: string, source: Core, isAssignment: boolean): Core => {
    if (name !== "_" && bindings.some((other) => other.name === name)) {
      typeError(source.span, `\`${name}\` is declared twice in this comprehension`);
    }
    const element = isAssignment ? source.type : source.type.element, local = scope.temporary(element, name);
    generators.push({ local, source, isAssignment, where: [] });
    bindings.push(scope.bind(name, local));
    return { kind: "local", local, type: element, span: source.span };
  };
  for (const { names, isAssignment, source: written, where } of node.generators) {
    const source = lower(scope, written), { type, span } = source;
    if (
      !isAssignment && (type.isOpt || (type.kind !== "array" && (type.kind !== "set" || type.element.kind === "float")))
    ) {
      typeError(span, `a generator runs over a set of integers or an array, but this is \`${type}\``);
    }
    if (isAssignment || !type.isVar) { for (const name of names) add(name, source, isAssignment); }
    else {
      const set = add("_", source, true), possible = { ...callLibrary(scope, "ub", [set], span), type: toPar(type) };
      for (const name of names) {
        guards.push({ kind: "member", element: add(name, possible, false), set, type: VAR_BOOL, span });
      }
    }
    for (const conjunct of conjuncts(where)) {
      const before = scope.clock, condition = lowerCondition(scope, conjunct, "a `where` condition");
      if (condition.type.isVar) guards.push(condition);
      else generators[Math.max(0, bindings.findLastIndex(({ lastRead }) => lastRead > before))].where.push(condition);
    }
  }
  return { generators, guards };
}

function conjuncts(node: Expression | undefined): Expression[] {
  return !node ? [] : node.kind === "chain" && node.operators[0] === "/\\" ? node.operands.flatMap(conjuncts) : [node];
}

function guarded(body: Core, guard: Core, consumer: string | undefined): Core {
  const { type, span } = body;
  if (!isNumeric(type)) {
    typeError(
      span,
      `a comprehension over a \`var\` set or with a \`var\` condition cannot have elements of type \`${type}\``,
      {
        notes: ["in an output item, wrap the set or the condition in `fix`"],
      },
    );
  }
  if (!type.isOpt && type.kind === "bool") {
    if (consumer === "forall") return junction(false, [negation(guard, span), body], span);
    if (consumer === "exists" || consumer === "sum" || consumer === "count") return junction(true, [guard, body], span);
  }
  const neutral = consumer === "sum" && !type.isOpt
    ? constant(0, INT, span)
    : constant(null, BOTTOM.with({ isOpt: true }), span);
  return conditional([guard], [body], neutral, span);
}
