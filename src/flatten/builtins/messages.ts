// Stopping, tracing and writing to output sections while a model compiles.

import { ROOT } from "../../flat/ref.ts";
import { evaluationError } from "../../values/fault.ts";
import type { Value } from "../../values/value.ts";
import type { Builtin } from "../builtin.ts";
import { perRuntime, plain, typed } from "./arguments.ts";

const logOf = perRuntime((): string[] => []);

export const MESSAGE_BUILTINS: Record<string, Builtin> = {
  abort: plain((message: string) => evaluationError(`aborted: ${message}`)),
  trace_to_section: ({ runtime }) =>
    typed((section: string, message: string, result: Value = true) => {
      runtime.trace(section, message);
      return result;
    }),
  mzn_trace_json: ({ runtime }) =>
    typed((section: string, json: string) => {
      runtime.trace(section, json, true);
      return true;
    }),
  trace_logstream: ({ runtime }) =>
    typed((message: string, result: Value = true) => {
      logOf(runtime).push(message);
      return result;
    }),
  logstream_to_string: ({ runtime }) => () => logOf(runtime).join(""),
  mzn_add_output: ({ runtime }) =>
    typed((section: string, text: string, isJson: boolean) => {
      runtime.addOutput(section, text, isJson);
      return true;
    }),
  showCheckerOutput: ({ runtime }) => () => runtime.checkerOutput,
  mzn_in_root_context: ({ runtime }) => () => runtime.context === ROOT,
};
