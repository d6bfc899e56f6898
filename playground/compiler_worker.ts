// Compiles off the page's thread: briefly to find faults while the user types, or in full to show the flat model.

import { compile, type Diagnostic, ModelError } from "../mod.ts";

export interface CompileRequest {
  model: string;
  data: string;
  wantsFlatZinc: boolean;
}

export interface CompileReply {
  diagnostics: Diagnostic[];
  /** The flat model, or why there is none. */
  text: string;
}

function answer({ model, data, wantsFlatZinc }: CompileRequest): CompileReply {
  try {
    const compiled = compile(model, { data, solver: "cp", timeLimit: wantsFlatZinc ? 60_000 : 300 });
    return { diagnostics: compiled.warnings, text: wantsFlatZinc ? compiled.toFlatZinc() : "" };
  } catch (error) {
    return { diagnostics: error instanceof ModelError ? error.diagnostics : [], text: (error as Error).message };
  }
}

globalThis.onmessage = ({ data }: MessageEvent<CompileRequest>) => postMessage(answer(data));
