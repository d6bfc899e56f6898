// A CodeMirror editor for one of the playground's two texts.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Diagnostic } from "../mod.ts";
import { miniZinc } from "./language.ts";

const THEME = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "var(--mono)" },
  ".cm-content": { caretColor: "var(--text)", padding: "8px 0" },
  ".cm-gutters": { background: "var(--page)", color: "var(--muted)", border: "none" },
  ".cm-tooltip, .cm-panels": { background: "var(--bar)", color: "var(--text)", border: "1px solid var(--line)" },
});

export class Editor {
  readonly #view: EditorView;

  /** `file` is the name that diagnostics have for this text. */
  constructor(parent: HTMLElement, readonly file: string, onChange: () => void) {
    // Tab is left to move the focus, and Ctrl+Enter to run.
    const keys = [...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap, ...lintKeymap];
    const extensions = [
      [lineNumbers(), lintGutter(), history(), bracketMatching(), keymap.of(keys), miniZinc, THEME],
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": parent.ariaLabel! }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ];
    this.#view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  /** Underlines the diagnostics that are in this text. */
  underline(diagnostics: readonly Diagnostic[]): void {
    const marks = diagnostics.flatMap(({ severity, message, label, notes, location: at }) => {
      if (at?.file !== this.file) return [];
      const from = this.#offset(at.line, at.column - 1), to = Math.max(from, this.#offset(at.endLine, at.endColumn));
      return { from, to, severity, message: [message, ...label ? [label] : [], ...notes].join("\n") };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  #offset(lineNumber: number, codePoints: number): number {
    const { doc } = this.#view.state, line = doc.line(Math.min(lineNumber, doc.lines));
    return line.from + [...line.text].slice(0, codePoints).join("").length;
  }
}
