// Parses type-insts.

import type { Lexer } from "./lexer.ts";
import { parseAtom, parseDomain, parseExpression } from "./parse_expression.ts";
import type { TypeInst } from "./tree.ts";

export function parseTypeInst(lexer: Lexer): TypeInst {
  const { start } = lexer;
  let left = parseWithInst(lexer);
  while (lexer.accept("++")) left = { kind: "merge", left, right: parseWithInst(lexer), ...lexer.since(start) };
  return left;
}

function parseWithInst(lexer: Lexer): TypeInst {
  const { start } = lexer, inst = (["var", "par", "any"] as const).find((word) => lexer.accept(word));
  if (inst === "any" && !lexer.at("#generic")) return { kind: "inferred", ...lexer.since(start) };
  const isOpt = lexer.accept("opt");
  return { ...parseBase(lexer), inst, isOpt, start };
}

function parseBase(lexer: Lexer): TypeInst {
  const { token, start, text } = lexer;
  switch (token) {
    case "bool":
    case "int":
    case "float":
    case "string":
    case "ann":
      return lexer.next(), { kind: "primitive", name: token, ...lexer.since(start) };
    case "#generic":
      return lexer.next(), { kind: "generic", name: text, ...lexer.since(start) };
    case "set":
      return parseSetType(lexer);
    case "array":
    case "list":
      return parseArrayType(lexer);
    case "tuple":
      return { kind: "tuple", fields: parseFields(lexer, () => parseTypeInst(lexer)), ...lexer.since(start) };
    case "record":
      return parseRecordType(lexer);
    default: {
      // After a name, `++` merges types; as an operator it would swallow the type that follows.
      const domain = token === "#name" && lexer.peek() === "++" ? parseAtom(lexer) : parseDomain(lexer);
      return { kind: "domain", domain, ...lexer.since(start) };
    }
  }
}

function parseSetType(lexer: Lexer): TypeInst {
  const { start } = lexer;
  lexer.next();
  const cardinality = lexer.accept("(") ? parseExpression(lexer) : undefined;
  if (cardinality) lexer.expect(")");
  lexer.expect("of");
  return { kind: "set", element: parseBase(lexer), cardinality, ...lexer.since(start) };
}

function parseArrayType(lexer: Lexer): TypeInst {
  const { start } = lexer;
  const indices = lexer.accept("list") ? [{ index: fromOne(lexer, start) }] : parseIndices(lexer);
  lexer.expect("of");
  return { kind: "array", indices, element: parseTypeInst(lexer), ...lexer.since(start) };
}

/** `list of T` is `array[1..infinity] of T`. */
function fromOne(lexer: Lexer, start: number): TypeInst {
  const span = lexer.since(start);
  const operands = [1, Infinity].map((value) => ({ kind: "literal", of: "int", value, ...span } as const));
  return { kind: "domain", domain: { kind: "chain", operands, operators: [".."], ...span }, ...span };
}

function parseIndices(lexer: Lexer): { binder?: string; index: TypeInst }[] {
  lexer.next();
  lexer.expect("[");
  if (lexer.at("]")) lexer.unexpected("an index set");
  return lexer.list("]", () => {
    const { start } = lexer;
    if (lexer.accept("_")) return { index: { kind: "inferred", ...lexer.since(start) } };
    const binder = lexer.at("#name") && lexer.peek() === "in" ? lexer.name() : undefined;
    if (binder) lexer.next();
    return { binder, index: parseTypeInst(lexer) };
  });
}

function parseFields<Field>(lexer: Lexer, parseField: () => Field): Field[] {
  lexer.next();
  lexer.expect("(");
  if (lexer.at(")")) lexer.unexpected("a field");
  return lexer.list(")", parseField);
}

function parseRecordType(lexer: Lexer): TypeInst {
  const { start } = lexer;
  const fields = parseFields(lexer, () => {
    const value = parseTypeInst(lexer);
    lexer.expect(":");
    return { name: lexer.name(), value, ...lexer.since(value.start) };
  });
  return { kind: "record", fields, ...lexer.since(start) };
}
