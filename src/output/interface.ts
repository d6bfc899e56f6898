// What a model reads and what it prints, as the JSON of MiniZinc's `--model-interface-only`.

import type { Global, Program } from "../core/program.ts";
import type { Type } from "../types/type.ts";

const METHODS = { satisfy: "sat", minimize: "min", maximize: "max" };

export function describeInterface(program: Program, includedFiles: readonly string[]): Record<string, unknown> {
  const describeAll = (globals: Global[]): unknown =>
    Object.fromEntries(globals.map(({ name, type }) => [name, describeType(type)]));
  return {
    type: "interface",
    input: describeAll(program.globals.filter(({ isParameter }) => isParameter)),
    output: describeAll(program.globals.filter(({ isOutput }) => isOutput)),
    method: METHODS[program.goal],
    has_output_item: program.hasOutputItem,
    included_files: includedFiles,
    globals: program.includedGlobals,
  };
}

function describeType(type: Type): Record<string, unknown> {
  if (type.kind === "array") return { ...describeType(type.element), dim: type.indices.length };
  const base = type.kind === "set" ? { type: type.element.kind, set: true } : { type: type.kind };
  return type.isOpt ? { ...base, optional: true } : base;
}
