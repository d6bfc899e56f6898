// The form of a function that the library declares without a body, and TypeScript implements.

import type { Span } from "../source/source.ts";
import type { Type } from "../types/type.ts";
import type { Value } from "../values/value.ts";
import type { Runtime } from "./runtime.ts";

export interface CallSite {
  /** With no type-inst variable left. The arguments are coerced to these. */
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly runtime: Runtime;
  readonly span: Span;
}

/** The outer function runs once per call site, and can specialise on its types. The inner one is the hot path. */
export type Builtin = (site: CallSite) => (...args: Value[]) => Value;
