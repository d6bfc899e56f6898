// MiniZinc highlighting for CodeMirror.

import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { KEYWORDS } from "../src/syntax/tokens.ts";

const TYPE_WORDS = new Set("ann any array bool enum float int list of opt par record set string tuple var".split(" "));

interface State {
  inComment: boolean;
  /** For each `\(` that is open in a string, the parentheses open within it. */
  depths: number[];
}

function token(stream: StringStream, state: State): string | null {
  state.inComment ||= Boolean(stream.match("/*"));
  if (state.inComment) {
    if (stream.match(/^.*?\*\//)) state.inComment = false;
    else stream.skipToEnd();
    return "comment";
  }
  if (stream.eat('"')) return restOfString(stream, state);
  if (stream.match(/^%.*/)) return "comment";
  if (stream.match(/^(0[xob][\da-fA-F]+|\d+(\.\d+)?([eE][-+]?\d+)?|(true|false|infinity)\b|<>)/)) return "number";
  if (stream.match(/^([A-Za-z_]\w*|'[^']*')/)) {
    const word = stream.current();
    return TYPE_WORDS.has(word)
      ? "typeName"
      : KEYWORDS.has(word)
      ? "keyword"
      : stream.peek() === "("
      ? "macroName"
      : null;
  }
  const character = stream.next(), { depths } = state, last = depths.length - 1;
  if (last >= 0 && character === "(") depths[last]++;
  if (last >= 0 && character === ")" && depths[last]-- === 0) return depths.pop(), restOfString(stream, state);
  return null;
}

/** Up to the closing quote, or to the next interpolation. */
function restOfString(stream: StringStream, { depths }: State): string {
  stream.match(/^([^"\\]|\\[^(])*/);
  if (stream.match("\\(")) depths.push(0);
  else stream.next();
  return "string";
}

export const miniZinc = [
  StreamLanguage.define<State>({
    startState: () => ({ inComment: false, depths: [] }),
    token,
    languageData: { commentTokens: { line: "%" } },
  }),
  syntaxHighlighting(HighlightStyle.define([
    { tag: tags.keyword, color: "var(--keyword)" },
    { tag: tags.typeName, color: "var(--type)" },
    { tag: tags.macroName, color: "var(--accent)" },
    { tag: tags.number, color: "var(--second)" },
    { tag: tags.string, color: "var(--string)" },
    { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  ])),
];
