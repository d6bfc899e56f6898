// Quoting and aligning text.

import { KEYWORDS } from "../syntax/tokens.ts";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

/** A name as a model must write it. */
export function quoteName(name: string): string {
  return /^_?[A-Za-z]\w*$/.test(name) && !KEYWORDS.has(name) ? name : `'${name}'`;
}

/** A MiniZinc string literal. */
export function quoteString(text: string): string {
  return `"${text.replace(/[\n\t"\\]/g, (character) => ESCAPES[character])}"`;
}

/** The width of a text when aligning it. MiniZinc counts UTF-8 bytes. */
export function widthOf(text: string): number {
  let bytes = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x80) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/** Pads on the left to `width`, or on the right if `width` is negative. */
export function justify(width: number, text: string): string {
  const padding = " ".repeat(Math.max(0, Math.abs(width) - widthOf(text)));
  return width < 0 ? text + padding : padding + text;
}

/** The longest start of a text that fits in `width`, never cutting a character. */
export function truncate(width: number, text: string): string {
  let kept = "";
  for (const character of text) {
    if ((width -= widthOf(character)) < 0) break;
    kept += character;
  }
  return kept;
}
