// TypeScript types for a model's data and solutions, as the API takes and gives them.

import type { Global, Program } from "../core/program.ts";
import type { EnumType, Type } from "../types/type.ts";

type Direction = "in" | "out";

/** Written out only if a type uses them. */
const HELPERS = {
  Member: "type Member<Name> = { e: Name };",
  AnyMember: "type AnyMember = { e: string; i?: number } | { c: string; e: AnyMember | number };",
  Ranges: "type Ranges<T> = { set: (T | [T, T])[] };",
  SetOf: "type SetOf<T> = ReadonlySet<T> | readonly T[] | { set: readonly (T | readonly [T, T])[] };",
};

export function writeTypes(program: Program, modelName: string): string {
  const writer = new TypeWriter(program);
  const data = writer.members(program.globals.filter(({ isParameter }) => isParameter), "in");
  const variables = writer.members(program.globals.filter(({ isOutput }) => isOutput), "out");
  return [
    `// Generated from ${
      JSON.stringify(modelName)
    } by \`spelter types\`. Use as \`solve<Data, Variables>(model, { data })\`.`,
    `export interface Data {\n${data}}`,
    `export interface Variables {\n${variables}}`,
    ...writer.helpers,
  ].join("\n\n") + "\n";
}

class TypeWriter {
  readonly helpers = new Set<string>();

  constructor(readonly program: Program) {}

  members(globals: readonly Global[], direction: Direction): string {
    return globals.map(({ name, type, value }) => {
      const isEnum = direction === "in" && value?.kind === "members";
      const text = isEnum ? `readonly (string | ${this.#helper("AnyMember")})[]` : this.#type(type, direction);
      return `  ${key(name)}: ${text};\n`;
    }).join("");
  }

  #type(type: Type, direction: Direction): string {
    return this.#present(type, direction) + (type.isOpt ? " | null" : "");
  }

  #present(type: Type, direction: Direction): string {
    const parts = (): string[] => type.parts.map((part) => this.#type(part, direction));
    switch (type.kind) {
      case "bool":
        return "boolean";
      case "int":
        return type.enumType
          ? this.#member(type.enumType, direction)
          : direction === "in"
          ? "number | bigint"
          : "number";
      case "float":
        return "number";
      case "set":
        if (direction === "in") return `${this.#helper("SetOf")}<${parts()[0]}>`;
        return type.element.enumType ? `{ set: Array<${parts()[0]}> }` : `${this.#helper("Ranges")}<number>`;
      case "array": {
        // A typed array is an ArrayLike; but so is a string, which must not pass for a list of names.
        const isNumeric = (type.element.kind === "int" && !type.element.enumType) || type.element.kind === "float";
        const list = direction === "out" ? "Array" : isNumeric ? "ArrayLike" : "ReadonlyArray";
        return type.indices.reduce((inner) => `${list}<${inner}>`, this.#type(type.element, direction));
      }
      case "tuple":
        return `${direction === "in" ? "readonly " : ""}[${parts().join(", ")}]`;
      case "record":
        return `{ ${parts().map((part, i) => `${key(type.names[i])}: ${part}`).join("; ")} }`;
      default:
        return "string";
    }
  }

  /** A union of the members' names, if the model lists them all. */
  #member(enumType: EnumType, direction: Direction): string {
    const parts = this.program.enums.get(enumType)!, names = parts.flatMap((part) => "names" in part ? part.names : []);
    const isListed = names.length > 0 && parts.every((part) => "names" in part);
    const name = isListed ? names.map((name) => JSON.stringify(name)).join(" | ") : "string";
    const member = isListed ? `${this.#helper("Member")}<${name}>` : this.#helper("AnyMember");
    return direction === "in" ? `${name} | ${member}` : member;
  }

  #helper(name: keyof typeof HELPERS): string {
    this.helpers.add(HELPERS[name]);
    return name;
  }
}

function key(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : JSON.stringify(name);
}
