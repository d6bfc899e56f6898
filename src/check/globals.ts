// Top-level declarations. A declaration's type is worked out when something first mentions it, and its value later,
// so that the order of items does not matter.

import type { Core } from "../core/expression.ts";
import type { Global } from "../core/program.ts";
import type { Span } from "../source/source.ts";
import type { Json } from "../syntax/json.ts";
import type { Declaration, Expression } from "../syntax/tree.ts";
import { BOTTOM, type Type } from "../types/type.ts";
import { hasAnnotation, lowerAnnotations } from "./annotations.ts";
import { type Checker, lazily, typeError } from "./checker.ts";
import { atom, isSelfSufficient, lower } from "./expression.ts";
import { jsonToExpression } from "./json_data.ts";
import { Scope } from "./scope.ts";
import { isInferred, lowerDeclaredShape, settle } from "./type_inst.ts";

/** A value given apart from its declaration. */
export type Assigned = { expression: Expression; json?: undefined } | { json: Json; expression?: undefined };

export function newGlobal(name: string, span: Span, type: Type, value?: Core): Global {
  return {
    name,
    span,
    type,
    shape: { kind: "scalar", type },
    value,
    annotations: [],
    frameSize: 0,
    isParameter: false,
    isFromData: false,
    isOutput: false,
    isOutputOnly: false,
    adoptsIndexSets: false,
  };
}

/** A global without a name, so that an expression is evaluated once. */
export function hiddenGlobal(checker: Checker, node: Expression): Core {
  const scope = new Scope(checker, node.source), value = lower(scope, node);
  const global = { ...newGlobal("_", node, value.type, value), frameSize: scope.frame.size };
  return { kind: "global", global, type: value.type, span: node };
}

export class GlobalSymbol {
  readonly span: Span;
  readonly global: Global;
  readonly scope: Scope;
  assigned: Assigned | undefined;
  /** Changes the value of a declaration of type `any`, before its type is taken. */
  adapt: ((value: Core) => Core) | undefined;
  /** The global, with its type and shape. */
  readonly typed: () => Global;
  #isSettled = false;

  constructor(readonly checker: Checker, readonly item: Declaration) {
    this.span = item;
    this.global = newGlobal(item.name, item, BOTTOM);
    this.global.isOutputOnly = hasAnnotation(item.annotations, "output_only");
    this.scope = new Scope(checker, item.source);
    this.typed = lazily(item.name, item, () => {
      const { global } = this;
      global.shape = lowerDeclaredShape(this.scope, item.typeInst);
      global.type = global.shape.type;
      if (isInferred(global.type) || item.source.inLibrary) this.#settle();
      return global;
    });
  }

  /** Lowers the value and the annotations too. */
  complete(): void {
    const { item, scope } = this, global = this.typed();
    if (!this.#isSettled) this.#settle();
    global.annotations = lowerAnnotations(scope, item.annotations, {
      kind: "global",
      global,
      type: global.type,
      span: item,
    });
    global.frameSize = scope.frame.size;
    if (global.isOutputOnly && global.type.hasVar) typeError(item, "only a parameter can be `output_only`");
  }

  #settle(): void {
    const { item, global, assigned } = this;
    this.#isSettled = true;
    const node = assigned?.json
      ? jsonToExpression(assigned.json, global.type, item.name)
      : assigned?.expression ?? item.value;
    const scope = node && node.source !== item.source
      ? new Scope(this.checker, node.source, this.scope.frame)
      : this.scope;
    // An annotation without a value stands for itself.
    const given = node ? lower(scope, node) : global.type.kind === "ann" ? atom(item.name, item) : undefined;
    const { shape, value } = settle(scope, item, global.shape, given && (this.adapt?.(given) ?? given));
    Object.assign(global, { shape, value, type: shape.type, frameSize: scope.frame.size });
    global.isParameter = !value && !isSelfSufficient(global.type);
    global.isFromData = assigned !== undefined && !global.type.hasVar;
    global.adoptsIndexSets = assigned?.json !== undefined;
  }
}
