// Most operands are a loop variable or a constant. Reading those in place saves a call that V8 cannot inline, since all
// closures made by one function share its type feedback.

import type { Core } from "../core/expression.ts";
import type { Value } from "../values/value.ts";
import { compile } from "./evaluate.ts";
import { cellOf } from "./globals.ts";
import type { Evaluate, Frame, Runtime } from "./runtime.ts";

export class Operand {
  readonly #slot: number;
  /** A constant or a global's cell. */
  readonly #holder: { readonly value: Value | undefined } | undefined;
  readonly #evaluate: Evaluate;

  constructor(runtime: Runtime, core: Core, evaluate: Evaluate = compile(runtime, core)) {
    this.#slot = core.kind === "local" ? core.local.slot : -1;
    this.#holder = core.kind === "global"
      ? cellOf(runtime, core.global)
      : core.kind === "constant"
      ? { value: core.value }
      : undefined;
    this.#evaluate = evaluate;
  }

  read(frame: Frame): Value {
    return this.#slot >= 0 ? frame[this.#slot] : this.#holder?.value ?? this.#evaluate(frame);
  }
}
