// Lowers output items, and the calls that add one from inside a constraint.

import type { Core } from "../core/expression.ts";
import type { Output } from "../core/program.ts";
import { call, type Expression, type ExpressionOf, type ItemOf } from "../syntax/tree.ts";
import { arrayOf, BOOL, INT, STRING } from "../types/type.ts";
import { expectType } from "./coerce.ts";
import { lower, lowerName } from "./expression.ts";
import { Frame, Scope } from "./scope.ts";

export function lowerOutput(scope: Scope, { section, expression }: ItemOf<"output">): Output {
  const isJson = section?.kind === "call" && section.name === "json_section";
  return lowerSection(scope, isJson ? section.args[0] : section, expression, isJson);
}

function lowerSection(scope: Scope, section: Expression | undefined, content: Expression, isJson: boolean): Output {
  const core = lower(scope, isJson ? call(content, "showJSON", [content]) : content), { type } = core;
  const expected = type.kind === "string" ? STRING : arrayOf(STRING, type.kind === "array" ? type.indices : [INT]);
  const text = expectType(scope, core, expected, "an output item");
  const name = section && expectType(scope, lower(scope, section), STRING, "a section's name"),
    frameSize = scope.frame.size;
  scope.checker.outputFrames.push(scope.frame);
  return { section: name && { expression: name, frameSize }, isJson, text: { expression: text, frameSize } };
}

/** The text is made once per solution, in a frame of its own that starts with the locals which it reads. */
export function lowerEmit(scope: Scope, node: ExpressionOf<"call">): Core {
  const lowerWith = (names: string[]): { inner: Scope; output: Output; captures: Core[] } => {
    const inner = new Scope(scope.checker, node.source, new Frame(), scope.generics);
    const captures = names.map((name) => lowerName(scope, name, node));
    captures.forEach(({ type }, i) => inner.declare(names[i], type));
    return { inner, captures, output: lowerSection(inner, node.args[0], node.args[1], node.name.includes("json")) };
  };
  const { output, captures } = lowerWith(lowerWith([...new Set(scope.names())]).inner.namesRead());
  return { kind: "emit", output, captures, type: BOOL, span: node };
}
