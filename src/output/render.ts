// A solution as text: its output items, or its variables as dzn or JSON.

import type { Solution } from "../flatten/mod.ts";
import { showArrayCall, showDzn } from "../print/dzn.ts";
import { showJson } from "../print/json.ts";
import { quoteName } from "../print/text.ts";
import { STRING, type Type } from "../types/type.ts";
import { ArrayValue, type Value } from "../values/value.ts";

/** `flatzinc` is dzn in the restricted form that FlatZinc solvers print. */
export type OutputMode = "item" | "dzn" | "json" | "flatzinc";

export interface Style {
  readonly mode: OutputMode;
  /** Whether printed variables are followed by `_objective`. */
  readonly withObjective?: boolean;
  /** Whether printed variables are followed by `_output`, the text of the output items. */
  readonly withOutputItem?: boolean;
  /** Whether a section is part of the text; by default, all are. */
  readonly shows?: (section: string) => boolean;
  /** Whether the model has an output item, even an empty one; if it has no output at all, `item` means `dzn`. */
  readonly hasOutputItem: boolean;
}

export interface Section {
  readonly name: string;
  readonly text: string;
  readonly isJson: boolean;
}

export interface Rendering {
  /** What is printed. */
  readonly text: string;
  /** The same in parts, and the sections that it leaves out, under the names that `--json-stream` uses. */
  readonly sections: readonly Section[];
}

export interface Binding {
  readonly name: string;
  readonly type: Type;
  readonly value: Value;
  /** MiniZinc prints such an array as FlatZinc solvers print theirs. */
  readonly isOutputOnly?: boolean;
}

/** `report` is a solution checker's, and becomes `_checker`. */
export function render(solution: Solution, style: Style, report?: string): Rendering {
  const sections = style.mode === "item" || style.withOutputItem ? mergeSections(solution.sections()) : [];
  const raw = sections.filter(({ name }) => style.shows?.(name) ?? true).map(sectionText).join("");
  const hasItems = sections.some(({ isJson }) => !isJson) || (style.mode === "item" && style.hasOutputItem);
  if (hasItems) sections.push({ name: "raw", text: raw, isJson: false });
  if (hasItems && style.mode === "item") return { text: raw, sections };

  const bindings: Binding[] = [...solution.variables()];
  if (style.withObjective && solution.objective) bindings.push({ name: "_objective", ...solution.objective });
  if (style.withOutputItem && hasItems) bindings.push({ name: "_output", type: STRING, value: raw });
  if (report !== undefined && style.mode !== "item") bindings.push({ name: "_checker", type: STRING, value: report });
  const isJson = style.mode === "json", text = isJson ? writeJson(bindings) : writeDzn(bindings, style.mode);
  // JSON sections do not replace the default output, but follow it.
  const printed = style.mode === "item" ? text + raw : text;
  return { text: printed, sections: [...sections, { name: isJson ? "json" : "dzn", text, isJson }] };
}

export function writeDzn(bindings: readonly Binding[], mode: OutputMode = "dzn"): string {
  return bindings.map(({ name, type, value, isOutputOnly }) => {
    const text = (mode === "flatzinc" || isOutputOnly) && value instanceof ArrayValue
      ? showArrayCall(value, type)
      : showDzn(value, type);
    return `${quoteName(name)} = ${text};\n`;
  }).join("");
}

function writeJson(bindings: readonly Binding[]): string {
  const lines = bindings.map(({ name, type, value }) => `  ${JSON.stringify(name)} : ${showJson(value, type)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

/** The text with a final line break, unless it is empty. */
export function asLines(text: string): string {
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

function sectionText({ text, isJson }: Section): string {
  return isJson ? asLines(text) : text;
}

/** One section for each name, in the order of their first items. */
function mergeSections(items: readonly Section[]): Section[] {
  const merged = new Map<string, Section>();
  for (const item of items) {
    const earlier = merged.get(item.name);
    merged.set(item.name, earlier ? { ...earlier, text: sectionText(earlier) + item.text } : item);
  }
  return [...merged.values()];
}
