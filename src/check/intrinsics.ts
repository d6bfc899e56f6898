// The library functions that become core nodes instead of calls, because they need their caller's context, take an
// array element by element, or leave an argument unevaluated.

import { constant, type Core, type CoreOf } from "../core/expression.ts";
import type { Span } from "../source/source.ts";
import type { FunctionItem } from "../syntax/tree.ts";
import { BOOL, INT, setOf, STRING, type Type } from "../types/type.ts";
import { IntSet } from "../values/int_set.ts";
import { callLibrary } from "./call.ts";
import { typeError } from "./checker.ts";
import { coerce } from "./coerce.ts";
import { list } from "./collections.ts";
import { lower, lowerName } from "./expression.ts";
import { arithmetic, junction, negation } from "./operators.ts";
import { Scope } from "./scope.ts";

/** Their arguments must stay in the context of the call, and unevaluated unless they are used. */
const INLINED = new Set([
  "redundant_constraint",
  "implied_constraint",
  "symmetry_breaking_constraint",
  "assert_dbg",
  "trace_dbg",
]);

export function lowerIntrinsic(
  scope: Scope,
  item: FunctionItem,
  args: Core[],
  type: Type,
  span: Span,
): Core | undefined {
  const { name } = item, [first, second, third] = args;
  if (item.body) return INLINED.has(name) ? inline(scope, item, args) : undefined;
  const aggregate = (operator: CoreOf<"aggregate">["operator"], array: Core): Core => (
    { kind: "aggregate", operator, array, type: type.with({ isVar: array.type.hasVar }), span }
  );
  const orTrue = (result: Core | undefined): Core => result ?? constant(true, BOOL, span);
  switch (name) {
    case "forall":
    case "exists":
    case "sum":
      return first.type.element.isOpt ? undefined : aggregate(name, first);
    case "clause":
      return junction(false, [aggregate("exists", first), negation(aggregate("forall", second), span)], span);
    case "bool2int":
    case "bool2float":
    case "int2float":
      return coerce(first, type);
    case "pow":
      return type.kind === "float" && type.isVar ? undefined : arithmetic("^")(first, second, span, scope);
    case "assert":
      return {
        kind: "assert",
        condition: first,
        message: second,
        result: orTrue(third),
        type: orTrue(third).type,
        span,
      };
    case "trace":
    case "trace_stdout": {
      const section = name === "trace" ? "default" : "stdout";
      return { kind: "trace", section, message: first, result: orTrue(second), type: orTrue(second).type, span };
    }
    case "enum_of":
      return enumOf(first.type, span);
    case "anon_enum":
    case "anon_enum_set":
      return typeError(span, `\`${name}\` can only define an enum`);
    case "outputJSON":
    case "outputJSONParameters":
      return jsonOfGlobals(scope, name === "outputJSON", span);
  }
}

function inline(scope: Scope, item: FunctionItem, args: Core[]): Core {
  const home = new Scope(scope.checker, item.source, scope.frame);
  item.parameters.forEach(({ name }, i) => home.bind(name, args[i]));
  return lower(home, item.body!);
}

function enumOf(type: Type, span: Span): Core {
  if (type.parts.length > 0) return enumOf(type.element, span);
  const { enumType } = type;
  return enumType
    ? { kind: "members", enumType, type: setOf(INT.with({ enumType })), span }
    : constant(IntSet.ALL, setOf(INT), span);
}

/** The output variables, or the parameters that data supplied, as the pieces of one JSON object. */
function jsonOfGlobals(scope: Scope, ofSolution: boolean, span: Span): Core {
  const text = (value: string): Core => constant(value, STRING, span);
  const home = new Scope(scope.checker, scope.checker.globals[0]?.span.source ?? span.source, scope.frame);
  const chosen = scope.checker.globals.filter((global) => ofSolution ? global.isOutput : global.isFromData);
  const members = chosen.flatMap(({ name }, i) => [
    text(`${i > 0 ? ",\n" : ""}  ${JSON.stringify(name)} : `),
    callLibrary(scope, "showJSON", [lowerName(home, name, span)], span),
  ]);
  return list([text("{\n"), ...members, text("\n}\n")], span);
}
